// SPDX-License-Identifier: GPL-2.0-only
/* The wanted picture: cells, glyphs, shift and modes. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "screen.h"

static const struct textlcd_cell textlcd_blank_cell = { .ch = TEXTLCD_BLANK, .code = ' ' };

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
	textlcd_screen_clear(scr);
	textlcd_screen_end_redraw(scr);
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
	u32 changed = (scr->modes ^ flags) & mask;

	/* The margin moves, so the row may no longer be full. */
	if (changed & (TEXTLCD_MODE_WIDE | TEXTLCD_MODE_AUTOSHIFT) &&
	    textlcd_screen_column(scr) < scr->geo.line_cols)
		scr->pos = (struct textlcd_pos){ scr->pos.row, textlcd_screen_column(scr) };
	if (changed & TEXTLCD_MODE_RTL)
		scr->pos.full = false;
	if (changed & (TEXTLCD_MODE_FONT_5X10 | TEXTLCD_MODE_TWO_LINES))
		scr->slots_stale = true;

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
	scr->slots_stale = true;
}

/*
 * Bring the glyph slots up to date. Editors call this after each character,
 * and not the refresh, so that who gets a slot depends on the input alone and
 * never on timing.
 */
void textlcd_screen_settle(struct textlcd_screen *scr)
{
	if (!scr->slots_stale)
		return;

	textlcd_cgram_assign(&scr->cgram, scr->cells, scr->geo.chips * TEXTLCD_DDRAM_SIZE,
			     textlcd_is_tall(scr->modes));
	scr->slots_stale = false;
}

static bool textlcd_uses_cgram(const struct textlcd_cell *cell)
{
	return cell->glyph || cell->code < TEXTLCD_CGRAM_CODES;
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

/* Return: the cell's index, or -ERANGE if there is no such cell. */
int textlcd_screen_put(struct textlcd_screen *scr, unsigned int row, unsigned int col, u32 ch)
{
	struct textlcd_cell cell = textlcd_charset_resolve(scr->rom, ch);
	unsigned int index;

	if (!textlcd_screen_has(scr, row, col))
		return -ERANGE;

	index = textlcd_cell_index(&scr->geo, row, col);
	if (textlcd_uses_cgram(&scr->cells[index]) || textlcd_uses_cgram(&cell))
		scr->slots_stale = true;
	scr->cells[index] = cell;
	scr->marquee_rows &= ~BIT(row);
	if (col + 1 == scr->wiped[row])
		scr->wiped[row] = 0;

	return index;
}

/* Blank the columns from @from up to, but not including, @to. */
void textlcd_screen_blank(struct textlcd_screen *scr, unsigned int row, unsigned int from,
			  unsigned int to)
{
	for (to = min(to, scr->geo.line_cols); from < to; from++)
		textlcd_screen_put(scr, row, from, TEXTLCD_BLANK);
}

/* Blank likewise, as part of a clear that a redraw is likely to follow. */
void textlcd_screen_wipe(struct textlcd_screen *scr, unsigned int row, unsigned int from,
			 unsigned int to)
{
	unsigned int end = min(to, scr->geo.line_cols), earlier;

	scr->events |= TEXTLCD_EVENT_CLEARED;
	if (!textlcd_screen_has(scr, row, from))
		return;

	earlier = scr->wiped[row];
	while (end > from && scr->cells[textlcd_cell_index(&scr->geo, row, end - 1)].code == ' ')
		end--;

	textlcd_screen_blank(scr, row, from, to);
	scr->wiped[row] = max(end > from ? end : 0, earlier);
	if (end > from)
		scr->events |= TEXTLCD_EVENT_WIPED;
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

void textlcd_screen_home(struct textlcd_screen *scr)
{
	u8 start = scr->modes & TEXTLCD_MODE_RTL ? scr->geo.cols - 1 : 0;

	scr->pos = (struct textlcd_pos){ .col = start };
	scr->scroll_due = false;
	scr->shift = 0;
}

void textlcd_screen_clear(struct textlcd_screen *scr)
{
	unsigned int i;

	for (i = 0; i < scr->geo.rows; i++)
		textlcd_screen_wipe(scr, i, 0, scr->geo.line_cols);
	for (i = 0; i < ARRAY_SIZE(scr->cells); i++)
		scr->cells[i] = textlcd_blank_cell;
	scr->marquee_rows = 0;
	textlcd_screen_home(scr);
}
