/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_GEOMETRY_H
#define TEXTLCD_GEOMETRY_H

#include <linux/types.h>

#define TEXTLCD_MAX_ROWS	4
#define TEXTLCD_MAX_CHIPS	2
#define TEXTLCD_DDRAM_SIZE	80	/* of one controller */
#define TEXTLCD_LINE_SIZE	40	/* of each line, in two-line mode */

/**
 * struct textlcd_geometry - how rows and columns lie in display RAM
 * @rows: height in cells
 * @cols: visible width in cells
 * @chips: controllers; with two, the second has rows 2 and 3
 * @split: the right half of the only row is the second line of RAM
 * @buffer_cols: "internal-buffer-width", or 0
 * @line_cols: addressable columns of a row
 * @row_start: cell index of each row's column 0
 *
 * A cell index counts through the first controller's RAM, line after line,
 * and then through the second's.
 */
struct textlcd_geometry {
	u32 rows;
	u32 cols;
	u32 chips;
	bool split;
	u32 buffer_cols;

	u32 line_cols;
	u8 row_start[TEXTLCD_MAX_ROWS];
};

const char *textlcd_geometry_init(struct textlcd_geometry *geo);

static inline bool textlcd_needs_two_lines(const struct textlcd_geometry *geo)
{
	return geo->rows > 1 || geo->split;
}

/* Return: how many cells from its row_start belong to a row. An only row has all of RAM. */
static inline unsigned int textlcd_row_cells(const struct textlcd_geometry *geo)
{
	return geo->rows > 1 ? geo->line_cols : TEXTLCD_DDRAM_SIZE;
}

static inline unsigned int textlcd_cell_index(const struct textlcd_geometry *geo,
					      unsigned int row, unsigned int col)
{
	if (geo->split && col >= geo->cols / 2)
		return TEXTLCD_LINE_SIZE + col - geo->cols / 2;

	return geo->row_start[row] + col;
}

#endif
