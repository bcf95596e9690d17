// SPDX-License-Identifier: GPL-2.0-only
/* Moves cells within a row, and rows within the screen. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "edit.h"

/* Move a row's text from @col to the margin right by @count, or left over @col if negative. */
void textlcd_edit_slide(struct textlcd_screen *scr, unsigned int row, unsigned int col, int count)
{
	unsigned int margin = textlcd_screen_margin(scr), i;

	/* In the order that reads each cell before it is overwritten. */
	for (i = 0; i < margin - col; i++) {
		unsigned int to = count > 0 ? margin - 1 - i : col + i, from = to - count;
		u32 ch = TEXTLCD_BLANK;

		if (from >= col && from < margin)
			ch = scr->cells[textlcd_cell_index(&scr->geo, row, from)];
		scr->cells[textlcd_cell_index(&scr->geo, row, to)] = ch;
	}
	scr->marquee_rows &= ~BIT(row);
}

/* Move the rows from @top up to @bottom down by @count, or up if negative. */
void textlcd_edit_scroll(struct textlcd_screen *scr, unsigned int top, unsigned int bottom,
			 int count)
{
	const struct textlcd_geometry *geo = &scr->geo;
	unsigned int len = textlcd_row_cells(geo), i;

	/* In the order that reads each row before it is overwritten. */
	for (i = 0; i < bottom - top; i++) {
		unsigned int to = count > 0 ? bottom - 1 - i : top + i, from = to - count;
		u32 *cells = &scr->cells[geo->row_start[to]];

		if (from >= top && from < bottom)
			memcpy(cells, &scr->cells[geo->row_start[from]], len * sizeof(*cells));
		else
			memset32(cells, TEXTLCD_BLANK, len);
	}
	scr->redraw_end[count > 0 ? top : bottom - 1] = 0;
	scr->marquee_rows &= ~(BIT(bottom) - BIT(top));
}
