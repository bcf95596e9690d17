// SPDX-License-Identifier: GPL-2.0-only
/* Which panel sizes exist, and where their rows lie in display RAM. */

#include <linux/kernel.h>
#include <linux/stddef.h>

#include "geometry.h"

/**
 * textlcd_geometry_init() - check a panel's size and lay out its rows
 * @geo: filled in down to buffer_cols; the rest is derived here
 *
 * Return: NULL, or a sentence that names the property at fault.
 */
const char *textlcd_geometry_init(struct textlcd_geometry *geo)
{
	/* Rows 2 and 3 of a single controller continue rows 0 and 1. */
	bool folded = geo->rows > 2 && geo->chips == 1;
	u32 line = geo->rows > 1 ? TEXTLCD_LINE_SIZE : TEXTLCD_DDRAM_SIZE;
	u32 stride = geo->buffer_cols ? geo->buffer_cols : folded ? geo->cols : line;

	if (geo->rows < 1 || geo->rows > TEXTLCD_MAX_ROWS)
		return "display-height-chars must be 1 to 4";
	if (geo->chips > 1 && geo->rows <= 2)
		return "display-height-chars must be 3 or 4 with two enable lines";
	if (geo->cols < 1 || geo->cols > line)
		return "display-width-chars must be 1 to 40 (80 for one row)";
	if (folded && geo->cols > line / 2)
		return "display-width-chars over 20 needs a second enable line for 3 or 4 rows";
	if (geo->split && (geo->rows > 1 || geo->cols % 2))
		return "hit,split-row needs one row of even width";
	if (stride < geo->cols)
		return "internal-buffer-width is less than the display's width";
	if (folded && stride > line - geo->cols)
		return "internal-buffer-width leaves no room for the lower rows";

	if (geo->split)
		geo->line_cols = geo->cols;
	else
		geo->line_cols = min(stride, folded ? line - stride : line);

	geo->row_start[0] = 0;
	geo->row_start[1] = TEXTLCD_LINE_SIZE;
	geo->row_start[2] = folded ? stride : TEXTLCD_DDRAM_SIZE;
	geo->row_start[3] = geo->row_start[2] + TEXTLCD_LINE_SIZE;

	return NULL;
}
