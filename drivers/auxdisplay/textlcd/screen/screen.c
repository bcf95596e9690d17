// SPDX-License-Identifier: GPL-2.0-only
/* The wanted picture: cells, glyphs, shift and modes. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "screen.h"

static const struct textlcd_cell textlcd_blank_cell = { .ch = TEXTLCD_BLANK, .code = ' ' };
static const struct textlcd_span textlcd_no_span = { .from = TEXTLCD_MAX_CELLS };

void textlcd_screen_init(struct textlcd_screen *scr, const struct textlcd_geometry *geo,
			 enum textlcd_rom rom, u32 modes)
{
	unsigned int i;

	textlcd_charset_prepare(rom);
	memset(scr, 0, sizeof(*scr));
	scr->geo = *geo;
	scr->rom = rom;
	scr->modes = modes | TEXTLCD_MODE_DISPLAY;
	if (textlcd_needs_two_lines(geo))
		scr->modes |= TEXTLCD_MODE_TWO_LINES;
	scr->default_modes = scr->modes;
	for (i = 0; i < ARRAY_SIZE(scr->cells); i++)
		scr->cells[i] = textlcd_blank_cell;
	textlcd_screen_clear(scr);
}

void textlcd_screen_reset(struct textlcd_screen *scr)
{
	u32 mask = TEXTLCD_ALL_MODES & ~TEXTLCD_MODE_BACKLIGHT;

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
	if (changed & (TEXTLCD_MODE_FONT_5X10 | TEXTLCD_MODE_TWO_LINES))
		scr->cgram.stale = true;
	if (mask & TEXTLCD_MODE_BACKLIGHT)
		scr->events |= TEXTLCD_EVENT_SWITCHED;

	scr->modes ^= changed;
	scr->shift %= textlcd_shift_period(scr->modes);
}

/* Positive @steps move the picture to the left. */
void textlcd_screen_shift(struct textlcd_screen *scr, int steps)
{
	int period = textlcd_shift_period(scr->modes);

	scr->shift = (scr->shift + period + steps % period) % period;
}

/* Give a program @slot, and set the first @count of its rows. */
void textlcd_screen_define(struct textlcd_screen *scr, unsigned int slot, const u8 *rows,
			   unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		scr->cgram.rows[slot * TEXTLCD_SLOT_ROWS + i] = rows[i] & TEXTLCD_DOTS;
	scr->cgram.defined |= BIT(slot);
	scr->cgram.stale = true;
}

static bool textlcd_screen_has(const struct textlcd_screen *scr, unsigned int row,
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

/* Return: the row whose records cover @row, which textlcd_screen_has(). */
static unsigned int textlcd_screen_owner(const struct textlcd_screen *scr, unsigned int row)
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
	if (from >= to || !textlcd_screen_has(scr, row, from))
		return textlcd_no_span;

	return (struct textlcd_span){ textlcd_cell_index(&scr->geo, row, from),
				      textlcd_cell_index(&scr->geo, row, to - 1) + 1 };
}

static struct textlcd_span textlcd_overlap(struct textlcd_span a, struct textlcd_span b)
{
	return (struct textlcd_span){ max(a.from, b.from), min(a.to, b.to) };
}

/* Anything but a clear that covers the last character taken is its redraw. */
static void textlcd_screen_redrawn(struct textlcd_screen *scr, unsigned int row, unsigned int from,
				   unsigned int to)
{
	if (from < scr->wiped[row] && scr->wiped[row] <= to)
		scr->wiped[row] = 0;
}

/* Stop the row's marquee if it has any of these cells. */
static void textlcd_screen_disturb(struct textlcd_screen *scr, unsigned int row, u8 from, u8 to)
{
	if (scr->marquee_rows && from < scr->reels[row].span.to && to > scr->reels[row].span.from)
		scr->marquee_rows &= ~BIT(row);
}

static void textlcd_screen_written(struct textlcd_screen *scr, unsigned int row, u8 from, u8 to)
{
	textlcd_screen_disturb(scr, row, from, to);
	row = textlcd_screen_owner(scr, row);
	scr->used[row].from = min(scr->used[row].from, from);
	scr->used[row].to = max(scr->used[row].to, to);
	textlcd_screen_redrawn(scr, row, from, to);
}

static void textlcd_screen_vacate(struct textlcd_screen *scr, unsigned int index)
{
	if (textlcd_uses_cgram(&scr->cells[index]))
		textlcd_cgram_remove(&scr->cgram, scr->cells, index,
				     scr->geo.chips * TEXTLCD_DDRAM_SIZE);
}

/* Change the character in a cell that has been written. */
void textlcd_screen_replace(struct textlcd_screen *scr, unsigned int index, u32 ch)
{
	struct textlcd_cell *cell = &scr->cells[index];
	struct textlcd_cell new = { .ch = ch, .code = ch & 0xff };

	if (!textlcd_is_own_code(scr->rom, ch))
		new = textlcd_charset_resolve(scr->rom, ch);

	if (new.glyph && new.glyph == cell->glyph) {
		cell->ch = new.ch;
		cell->code = new.code;
		return;
	}

	textlcd_screen_vacate(scr, index);
	*cell = new;
	if (textlcd_uses_cgram(&new))
		textlcd_cgram_add(&scr->cgram, scr->cells, index);
}

/* Return: the cell's index, or -ERANGE if there is no such cell. */
int textlcd_screen_put(struct textlcd_screen *scr, unsigned int row, unsigned int col, u32 ch)
{
	unsigned int index;

	if (!textlcd_screen_has(scr, row, col))
		return -ERANGE;

	index = textlcd_cell_index(&scr->geo, row, col);
	textlcd_screen_written(scr, row, index, index + 1);
	textlcd_screen_replace(scr, index, ch);

	return index;
}

/**
 * textlcd_screen_put_ascii() - put and settle a run of characters
 * @scr: the screen
 * @row: one of the display's rows, and not a split one
 * @col: the first column
 * @text: printable ASCII
 * @len: its length, at least 1, for which the row has room
 *
 * Return: the index of the last cell.
 */
int textlcd_screen_put_ascii(struct textlcd_screen *scr, unsigned int row, unsigned int col,
			     const u8 *text, unsigned int len)
{
	unsigned int index = textlcd_cell_index(&scr->geo, row, col), end = index + len;
	u32 raw = scr->modes & TEXTLCD_MODE_UTF8 ? 0 : TEXTLCD_RAW;
	struct textlcd_cell *cell = &scr->cells[index];
	enum textlcd_rom rom = scr->rom;

	textlcd_screen_written(scr, row, index, end);
	for (; index < end; index++, cell++) {
		u8 code = *text++;

		if (textlcd_is_own_code(rom, raw | code) && !textlcd_uses_cgram(cell)) {
			cell->ch = raw | code;
			cell->code = code;
		} else {
			textlcd_screen_replace(scr, index, raw | code);
			textlcd_screen_settle(scr);
		}
	}

	return end - 1;
}

static void textlcd_screen_erase(struct textlcd_screen *scr, unsigned int row,
				 struct textlcd_span span)
{
	struct textlcd_span *used = &scr->used[row];
	unsigned int i;

	span = textlcd_overlap(span, *used);
	if (span.from >= span.to)
		return;

	/* Backwards, or each cell in a run of one glyph would lead in its turn. */
	for (i = span.to; i-- > span.from;) {
		textlcd_screen_vacate(scr, i);
		scr->cells[i] = textlcd_blank_cell;
	}

	if (span.from == used->from && span.to == used->to)
		*used = textlcd_no_span;
	else if (span.from == used->from)
		used->from = span.to;
	else if (span.to == used->to)
		used->to = span.from;
}

/* Blank the columns from @from up to, but not including, @to. */
void textlcd_screen_blank(struct textlcd_screen *scr, unsigned int row, unsigned int from,
			  unsigned int to)
{
	struct textlcd_span span = textlcd_screen_span(scr, row, from, to);

	if (!span.to)
		return;

	textlcd_screen_disturb(scr, row, span.from, span.to);
	row = textlcd_screen_owner(scr, row);
	textlcd_screen_redrawn(scr, row, span.from, span.to);
	textlcd_screen_erase(scr, row, span);
}

/* A clear is about to take @span. */
static void textlcd_screen_note_wipe(struct textlcd_screen *scr, unsigned int row,
				     struct textlcd_span span)
{
	while (span.to > span.from && scr->cells[span.to - 1].code == ' ')
		span.to--;

	if (span.to > span.from) {
		scr->wiped[row] = max(scr->wiped[row], span.to);
		scr->events |= TEXTLCD_EVENT_WIPED;
	}
}

/* Blank likewise, as part of a clear that a redraw is likely to follow. */
void textlcd_screen_wipe(struct textlcd_screen *scr, unsigned int row, unsigned int from,
			 unsigned int to)
{
	struct textlcd_span span = textlcd_screen_span(scr, row, from, to);

	scr->events |= TEXTLCD_EVENT_CLEARED;
	if (!span.to)
		return;

	textlcd_screen_disturb(scr, row, span.from, span.to);
	row = textlcd_screen_owner(scr, row);
	textlcd_screen_note_wipe(scr, row, textlcd_overlap(span, scr->used[row]));
	textlcd_screen_erase(scr, row, span);
}

/* Return: whether showing the screen now would blank text that may be about to return. */
bool textlcd_screen_awaits_redraw(const struct textlcd_screen *scr)
{
	unsigned int row;

	for (row = 0; row < scr->geo.rows; row++)
		if (scr->wiped[row])
			return true;

	return false;
}

/* The screen is being shown as it is. */
void textlcd_screen_end_redraw(struct textlcd_screen *scr)
{
	memset(scr->wiped, 0, sizeof(scr->wiped));
}

/* Blank a row, after textlcd_cgram_remove_all(). */
static void textlcd_screen_drop_row(struct textlcd_screen *scr, unsigned int row)
{
	struct textlcd_span used = scr->used[row];
	unsigned int i;

	for (i = used.from; i < used.to; i++)
		scr->cells[i] = textlcd_blank_cell;
	scr->used[row] = textlcd_no_span;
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
	unsigned int row;

	textlcd_cgram_remove_all(&scr->cgram);
	for (row = 0; row < scr->geo.rows; row++) {
		textlcd_screen_note_wipe(scr, row, scr->used[row]);
		textlcd_screen_drop_row(scr, row);
	}
	scr->events |= TEXTLCD_EVENT_CLEARED;
	scr->marquee_rows = 0;
	textlcd_screen_home(scr);
}
