// SPDX-License-Identifier: GPL-2.0-only
/* The screen as others see it: codes for the controller, text for read(). */

#include <linux/kernel.h>
#include <linux/string.h>

#include "charset/rom.h"
#include "render.h"

#define REPLACEMENT_CHARACTER	0xfffd

void textlcd_render_frame(const struct textlcd_screen *scr, struct textlcd_frame *frame)
{
	const struct textlcd_geometry *geo = &scr->geo;
	unsigned int col = textlcd_screen_cursor(scr).col, row, i;
	u8 slots = scr->cgram.coded | scr->cgram.shown;

	memset(frame->ddram, ' ', sizeof(frame->ddram));
	for (row = 0; row < geo->rows; row++) {
		struct textlcd_span used = scr->used[row];

		for (i = used.from; i < used.to; i++)
			frame->ddram[i] = textlcd_render_cell(scr, i);
	}

	/* In the 5x10 font, either of a pair of slots brings the other. */
	if (textlcd_is_tall(scr->modes))
		slots |= (slots & TEXTLCD_ODD_SLOTS) >> 1 | (slots << 1 & TEXTLCD_ODD_SLOTS);
	frame->slots = slots;
	textlcd_cgram_render(&scr->cgram, slots, frame->cgram);
	memcpy(frame->glyph, scr->cgram.glyph, sizeof(frame->glyph));
	frame->modes = scr->modes;
	frame->shift = scr->shift;
	frame->contrast = scr->contrast;

	if (scr->pos.row < geo->rows)
		frame->cursor = textlcd_cell_index(geo, scr->pos.row, min(col, geo->line_cols - 1));
	else
		frame->cursor = -1;
}

bool textlcd_render_is_blank(const struct textlcd_screen *scr)
{
	unsigned int i;

	for (i = 0; i < scr->geo.chips * TEXTLCD_DDRAM_SIZE; i++)
		if (textlcd_render_cell(scr, i) != ' ')
			return false;

	return true;
}

/* Return: the index of the cell that the display shift brings to a position. */
static unsigned int textlcd_shown_index(const struct textlcd_screen *scr, unsigned int row,
					unsigned int col)
{
	unsigned int index = textlcd_cell_index(&scr->geo, row, col);
	unsigned int period = textlcd_shift_period(scr->modes);

	return index - index % period + (index + scr->shift) % period;
}

/* Control codes never come out, so the result is safe to print. */
static size_t textlcd_render_raw_row(const struct textlcd_screen *scr, unsigned int row, u8 *text)
{
	unsigned int col;

	for (col = 0; col < scr->geo.cols; col++) {
		u8 code = textlcd_render_cell(scr, textlcd_shown_index(scr, row, col));

		text[col] = code < ' ' || code == 0x7f ? '?' : code;
	}

	return col;
}

static size_t textlcd_render_utf8_row(const struct textlcd_screen *scr, unsigned int row, u8 *text)
{
	size_t len = 0, last = 0;
	u32 ch, before = 0;
	unsigned int col;

	for (col = 0; col < scr->geo.cols; col++, before = ch) {
		u32 joined;

		ch = scr->cells[textlcd_shown_index(scr, row, col)].ch;
		if (ch & TEXTLCD_RAW)
			ch = textlcd_rom_char(scr->rom, ch & 0xff) ?: REPLACEMENT_CHARACTER;

		/* Voiced kana take two cells, but were one character. */
		joined = textlcd_charset_combine(before, ch);
		if (joined)
			ch = joined;
		else
			last = len;
		len = last + textlcd_utf8_encode(ch, text + last);
	}

	return len;
}

/* Return: the length of @text: the visible rows, each ending in a newline. */
size_t textlcd_render_text(const struct textlcd_screen *scr, u8 text[TEXTLCD_TEXT_MAX])
{
	unsigned int row;
	size_t len = 0;

	for (row = 0; row < scr->geo.rows; row++) {
		if (scr->modes & TEXTLCD_MODE_UTF8)
			len += textlcd_render_utf8_row(scr, row, text + len);
		else
			len += textlcd_render_raw_row(scr, row, text + len);
		text[len++] = '\n';
	}

	return len;
}
