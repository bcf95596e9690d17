/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_EDIT_H
#define TEXTLCD_EDIT_H

#include "screen.h"

/* Put a character that has been looked up where a blank has just been written. */
static inline void textlcd_edit_set(struct textlcd_screen *scr, unsigned int index,
				    const struct textlcd_cell *cell)
{
	scr->cells[index] = *cell;
	if (textlcd_uses_cgram(cell))
		textlcd_cgram_add(&scr->cgram, scr->cells, index);
}

void textlcd_edit_fill(struct textlcd_screen *scr, unsigned int row, unsigned int from,
		       unsigned int to, u32 ch);
void textlcd_edit_slide(struct textlcd_screen *scr, unsigned int row, unsigned int col, int count);
void textlcd_edit_scroll(struct textlcd_screen *scr, unsigned int top, unsigned int bottom,
			 int count);

#endif
