// SPDX-License-Identifier: GPL-2.0-only
/* The wanted picture: cells, glyphs, shift and modes. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "screen.h"

void textlcd_screen_init(struct textlcd_screen *scr, const struct textlcd_geometry *geo,
			 enum textlcd_rom rom, u32 modes)
{
	memset(scr, 0, sizeof(*scr));
	scr->geo = *geo;
	scr->rom = rom;
	scr->modes = modes | TEXTLCD_MODE_DISPLAY;
	if (textlcd_needs_two_lines(geo))
		scr->modes |= TEXTLCD_MODE_TWO_LINES;
	scr->default_modes = scr->modes;

	/* A clear blanks only the cells that belong to a row. */
	memset32(scr->cells, TEXTLCD_BLANK, ARRAY_SIZE(scr->cells));
	textlcd_screen_clear(scr);
}

void textlcd_screen_reset(struct textlcd_screen *scr)
{
	u32 mask = (scr->modes ^ scr->default_modes) & ~TEXTLCD_MODE_BACKLIGHT;

	textlcd_screen_set_modes(scr, mask, scr->default_modes);
	textlcd_screen_clear(scr);
	scr->saved = scr->pos;
	memset(scr->cgram.rows, 0, sizeof(scr->cgram.rows));
	scr->cgram.defined = 0;
}

void textlcd_screen_set_modes(struct textlcd_screen *scr, u32 mask, u32 flags)
{
	u32 changed = (scr->modes ^ flags) & mask & ~scr->fixed_modes;

	if (changed & TEXTLCD_MODE_SCROLL)
		scr->scroll_due = false;

	scr->switched |= mask;
	scr->modes ^= changed;
	scr->shift %= textlcd_shift_period(scr->modes);
}

/* A positive @cols moves the picture to the left. */
void textlcd_screen_shift(struct textlcd_screen *scr, int cols)
{
	int period = textlcd_shift_period(scr->modes);

	scr->shift = (scr->shift + period + cols % period) % period;
}

/* Give a program @slot, and set the first @count of its rows. */
void textlcd_screen_define(struct textlcd_screen *scr, unsigned int slot, const u8 *rows,
			   unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		scr->cgram.rows[slot * TEXTLCD_SLOT_ROWS + i] = rows[i] & TEXTLCD_DOTS;
	scr->cgram.defined |= BIT(slot);
}

static bool textlcd_screen_has_cell(const struct textlcd_screen *scr, unsigned int row,
				    unsigned int col)
{
	if (row < scr->geo.rows)
		return col < scr->geo.line_cols;

	/*
	 * Programs for the hd44780 driver reach the right half of a split
	 * 16x1 by switching a one-row display to two lines and going to row 1.
	 */
	return row == 1 && col < TEXTLCD_LINE_SIZE && !scr->geo.split &&
	       (scr->modes & TEXTLCD_MODE_TWO_LINES);
}

/* Return: the index of @row in redraw_end[]. Row 1 of a one-row display is part of row 0. */
static unsigned int textlcd_redraw_row(const struct textlcd_screen *scr, unsigned int row)
{
	return row < scr->geo.rows ? row : 0;
}

/* Return: the cells of those columns that exist, from @from up to @to. */
struct textlcd_span textlcd_screen_span(const struct textlcd_screen *scr, unsigned int row,
					unsigned int from, unsigned int to)
{
	to = min(to, scr->geo.line_cols);
	if (row >= scr->geo.rows)
		to = min_t(unsigned int, to, TEXTLCD_LINE_SIZE);
	if (from >= to || !textlcd_screen_has_cell(scr, row, from))
		return (struct textlcd_span){ };

	return (struct textlcd_span){ textlcd_cell_index(&scr->geo, row, from),
				      textlcd_cell_index(&scr->geo, row, to - 1) + 1 };
}

/* Stop the row's marquee if it has any cell of @span. */
static void textlcd_screen_stop_marquee(struct textlcd_screen *scr, unsigned int row,
					struct textlcd_span span)
{
	if (span.from < scr->marquees[row].span.to && span.to > scr->marquees[row].span.from)
		scr->marquee_rows &= ~BIT(row);
}

/* A row's redraw is complete once a write reaches the last cleared character. */
static void textlcd_screen_note_write(struct textlcd_screen *scr, unsigned int row,
				      struct textlcd_span span)
{
	u8 *redraw_end = &scr->redraw_end[textlcd_redraw_row(scr, row)];

	if (span.from < *redraw_end && *redraw_end <= span.to)
		*redraw_end = 0;
	textlcd_screen_stop_marquee(scr, row, span);
}

/* Return: the cell's index, or -ERANGE if there is no such cell. */
int textlcd_screen_put(struct textlcd_screen *scr, unsigned int row, unsigned int col, u32 ch)
{
	unsigned int index;

	if (!textlcd_screen_has_cell(scr, row, col))
		return -ERANGE;

	index = textlcd_cell_index(&scr->geo, row, col);
	textlcd_screen_note_write(scr, row, (struct textlcd_span){ index, index + 1 });
	scr->cells[index] = ch;
	scr->empty = false;

	return index;
}

/* Write @count cells that exist and have consecutive indexes. @raw is TEXTLCD_RAW or 0. */
void textlcd_screen_put_run(struct textlcd_screen *scr, unsigned int row, unsigned int col,
			    const u8 *bytes, unsigned int count, u32 raw)
{
	unsigned int index = textlcd_cell_index(&scr->geo, row, col), i;

	textlcd_screen_note_write(scr, row, (struct textlcd_span){ index, index + count });
	for (i = 0; i < count; i++)
		scr->cells[index + i] = raw | bytes[i];
	scr->empty = false;
}

/* Blank the columns from @from up to, but not including, @to. */
void textlcd_screen_blank(struct textlcd_screen *scr, unsigned int row, unsigned int from,
			  unsigned int to)
{
	struct textlcd_span span = textlcd_screen_span(scr, row, from, to);

	if (!span.to)
		return;

	textlcd_screen_note_write(scr, row, span);
	memset32(&scr->cells[span.from], TEXTLCD_BLANK, span.to - span.from);
}

static void textlcd_screen_clear_span(struct textlcd_screen *scr, unsigned int row,
				      struct textlcd_span span)
{
	u8 *redraw_end = &scr->redraw_end[textlcd_redraw_row(scr, row)];
	size_t end = span.to;

	while (end > span.from && textlcd_is_space(scr->cells[end - 1]))
		end--;
	if (end > span.from) {
		*redraw_end = max_t(u8, *redraw_end, end);
		scr->events |= TEXTLCD_EVENT_TEXT_LOST;
	}

	textlcd_screen_stop_marquee(scr, row, span);
	memset32(&scr->cells[span.from], TEXTLCD_BLANK, span.to - span.from);
}

/* As textlcd_screen_blank(), as part of a clear that a redraw is likely to follow. */
void textlcd_screen_clear_cols(struct textlcd_screen *scr, unsigned int row, unsigned int from,
			       unsigned int to)
{
	struct textlcd_span span = textlcd_screen_span(scr, row, from, to);

	scr->events |= TEXTLCD_EVENT_CLEARED;
	if (span.to)
		textlcd_screen_clear_span(scr, row, span);
}

/* Return: whether showing the screen now would blank text that may be about to return. */
bool textlcd_screen_awaits_redraw(const struct textlcd_screen *scr)
{
	unsigned int row;

	for (row = 0; row < scr->geo.rows; row++)
		if (scr->redraw_end[row])
			return true;

	return false;
}

/* The screen is being shown as it is. */
void textlcd_screen_end_redraw(struct textlcd_screen *scr)
{
	memset(scr->redraw_end, 0, sizeof(scr->redraw_end));
}

void textlcd_screen_home(struct textlcd_screen *scr)
{
	u8 start = scr->modes & TEXTLCD_MODE_RTL ? scr->geo.cols - 1 : 0;

	scr->pos = (struct textlcd_pos){ .col = start };
	scr->scroll_due = false;
	scr->shift = 0;
}

void textlcd_screen_clear(struct textlcd_screen *scr)
{
	unsigned int len = textlcd_row_cells(&scr->geo), row;

	/* scr->empty spares a flood of form feeds a scan of all cells for each. */
	for (row = 0; !scr->empty && row < scr->geo.rows; row++) {
		u8 start = scr->geo.row_start[row];

		textlcd_screen_clear_span(scr, row, (struct textlcd_span){ start, start + len });
	}
	scr->empty = true;
	scr->events |= TEXTLCD_EVENT_CLEARED;
	textlcd_screen_home(scr);
}
