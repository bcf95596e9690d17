// SPDX-License-Identifier: GPL-2.0-only
/*
 * Editing at the cursor, as on a terminal: margins, wrap and scroll.
 *
 * Entry direction and auto-shift happen here too. The controller itself always
 * increments and never shifts, so the refresh may write cells in any order.
 */

#include <linux/errno.h>
#include <linux/kernel.h>

#include "cursor.h"

#define FAR_AWAY	0xff

static bool textlcd_is_rtl(const struct textlcd_screen *scr)
{
	return scr->modes & TEXTLCD_MODE_RTL;
}

/* Return: the number of columns that text may use. */
unsigned int textlcd_cursor_margin(const struct textlcd_screen *scr)
{
	if (scr->modes & (TEXTLCD_MODE_WIDE | TEXTLCD_MODE_AUTOSHIFT))
		return scr->geo.line_cols;

	return scr->geo.cols;
}

static void textlcd_scroll_if_due(struct textlcd_screen *scr)
{
	const struct textlcd_geometry *geo = &scr->geo;
	unsigned int row, col;

	if (!scr->scroll_due)
		return;

	for (row = 1; row < geo->rows; row++)
		for (col = 0; col < geo->line_cols; col++)
			scr->cells[textlcd_cell_index(geo, row - 1, col)] =
				scr->cells[textlcd_cell_index(geo, row, col)];
	textlcd_screen_blank(scr, geo->rows - 1, 0, geo->line_cols);
	scr->marquee_rows = 0;
	scr->slots_stale = true;
	scr->scroll_due = false;
}

/* The position may be off the display. */
void textlcd_cursor_goto(struct textlcd_screen *scr, int row, int col)
{
	if (col == TEXTLCD_KEEP)
		col = textlcd_screen_column(scr);
	if (row != TEXTLCD_KEEP) {
		scr->pos.row = min(row, FAR_AWAY);
		scr->scroll_due = false;
	}
	scr->pos.col = min(col, FAR_AWAY);
	scr->pos.full = false;
}

/* The place saved is in the new row, so that row has to exist. */
void textlcd_cursor_save(struct textlcd_screen *scr)
{
	textlcd_scroll_if_due(scr);
	scr->saved = scr->pos;
}

void textlcd_cursor_restore(struct textlcd_screen *scr)
{
	scr->pos = scr->saved;
	scr->scroll_due = false;
}

/* Stops at the edges. */
void textlcd_cursor_move(struct textlcd_screen *scr, int rows, int cols)
{
	int last_row = scr->geo.rows - 1;
	int last_col = textlcd_cursor_margin(scr) - 1;

	textlcd_scroll_if_due(scr);
	textlcd_cursor_goto(scr, clamp(scr->pos.row + rows, 0, last_row),
			    clamp(scr->pos.col + cols, 0, last_col));
}

/* One column, where the place just past the margin counts as one. */
void textlcd_cursor_step(struct textlcd_screen *scr, bool right)
{
	unsigned int col = textlcd_screen_column(scr);

	if (right && col < textlcd_cursor_margin(scr))
		textlcd_cursor_goto(scr, TEXTLCD_KEEP, col + 1);
	else if (!right && col)
		textlcd_cursor_goto(scr, TEXTLCD_KEEP, col - 1);
}

void textlcd_cursor_return(struct textlcd_screen *scr)
{
	textlcd_cursor_goto(scr, TEXTLCD_KEEP, textlcd_is_rtl(scr) ? scr->geo.cols - 1 : 0);
}

static void textlcd_cursor_next_row(struct textlcd_screen *scr)
{
	unsigned int row = scr->pos.row + 1;

	if (row >= scr->geo.rows && (scr->modes & TEXTLCD_MODE_SCROLL)) {
		scr->pos.row = scr->geo.rows - 1;
		scr->scroll_due = true;
	} else {
		scr->pos.row = row % scr->geo.rows;
	}
	textlcd_cursor_return(scr);
}

/* Blank what further text in this row would cover. */
void textlcd_cursor_kill(struct textlcd_screen *scr)
{
	const struct textlcd_pos *pos = &scr->pos;

	textlcd_scroll_if_due(scr);
	if (pos->full)
		return;

	if (textlcd_is_rtl(scr))
		textlcd_screen_blank(scr, pos->row, 0, pos->col + 1);
	else
		textlcd_screen_blank(scr, pos->row, pos->col, textlcd_cursor_margin(scr));
}

void textlcd_cursor_newline(struct textlcd_screen *scr)
{
	textlcd_cursor_kill(scr);
	textlcd_cursor_next_row(scr);
}

/* Return: the index of the cell written, or -ERANGE if @ch was dropped. */
int textlcd_cursor_print(struct textlcd_screen *scr, u32 ch)
{
	int margin = textlcd_cursor_margin(scr);
	int step = textlcd_is_rtl(scr) ? -1 : 1;
	struct textlcd_pos *pos = &scr->pos;
	int index, next;

	if (pos->full || pos->col >= margin) {
		if (!(scr->modes & TEXTLCD_MODE_WRAP))
			return -ERANGE;
		textlcd_cursor_next_row(scr);
	}
	textlcd_scroll_if_due(scr);

	index = textlcd_screen_put(scr, pos->row, pos->col, ch);
	next = pos->col + step;
	if (next < 0 || next >= margin)
		pos->full = true;
	else
		pos->col = next;
	if (scr->modes & TEXTLCD_MODE_AUTOSHIFT)
		textlcd_screen_shift(scr, step);

	return index;
}

/* At the start of a row this blanks the cell under the cursor. */
void textlcd_cursor_backspace(struct textlcd_screen *scr)
{
	unsigned int margin = textlcd_cursor_margin(scr);
	struct textlcd_pos *pos = &scr->pos;

	textlcd_scroll_if_due(scr);
	if (pos->full)
		pos->full = false;
	else if (!textlcd_is_rtl(scr) && pos->col)
		pos->col--;
	else if (textlcd_is_rtl(scr) && pos->col < margin - 1)
		pos->col++;

	if (pos->col < margin)
		textlcd_screen_put(scr, pos->row, pos->col, TEXTLCD_BLANK);
}

void textlcd_cursor_erase_cells(struct textlcd_screen *scr, unsigned int count)
{
	unsigned int col = textlcd_screen_column(scr);

	textlcd_scroll_if_due(scr);
	textlcd_screen_blank(scr, scr->pos.row, col, col + count);
}

void textlcd_cursor_erase_row(struct textlcd_screen *scr, enum textlcd_erase part)
{
	unsigned int from = part == TEXTLCD_ERASE_AFTER ? textlcd_screen_column(scr) : 0;
	unsigned int to = part == TEXTLCD_ERASE_BEFORE ? scr->pos.col + 1U : scr->geo.line_cols;

	textlcd_scroll_if_due(scr);
	textlcd_screen_blank(scr, scr->pos.row, from, to);
}

/* Erasing all of it also homes the cursor, as in the hd44780 driver. */
void textlcd_cursor_erase_screen(struct textlcd_screen *scr, enum textlcd_erase part)
{
	bool after = part == TEXTLCD_ERASE_AFTER;
	unsigned int row;

	if (part == TEXTLCD_ERASE_ALL) {
		textlcd_screen_clear(scr);
		return;
	}

	textlcd_scroll_if_due(scr);
	textlcd_screen_wipe(scr, scr->pos.row, after ? textlcd_screen_column(scr) : 0,
			    after ? scr->geo.line_cols : scr->pos.col + 1U);
	for (row = 0; row < scr->geo.rows; row++)
		if (after ? row > scr->pos.row : row < scr->pos.row)
			textlcd_screen_wipe(scr, row, 0, scr->geo.line_cols);
}
