// SPDX-License-Identifier: GPL-2.0-only
/* Text that comes whole, with its place: no cursor, no controls and no escapes. */

#include <linux/errno.h>
#include <linux/kernel.h>

#include "text.h"

#define FIRST_AFTER_CONTROLS	0xa0

/**
 * struct textlcd_line - the text for one row
 * @bytes: the text
 * @len: its length
 * @utf8: false if every byte is a ROM code
 * @plain: no byte is a ROM code: controls are blanks, and invalid bytes are question marks
 * @counts: if given, gets the cells that each byte adds; it may be @bytes
 * @cells: how many it takes, once decoded
 * @last: the character in the last of them, which an accent may yet change
 * @out: where the characters go
 * @room: how many of them; the rest are only counted
 * @changed: @out held other characters before
 */
struct textlcd_line {
	const u8 *bytes;
	unsigned int len;
	bool utf8;
	bool plain;
	u8 *counts;

	unsigned int cells;
	u32 last;
	u32 *out;
	unsigned int room;
	bool changed;
};

static void textlcd_line_store_last(struct textlcd_line *line)
{
	if (!line->cells || line->cells > line->room)
		return;

	line->changed |= line->out[line->cells - 1] != line->last;
	line->out[line->cells - 1] = line->last;
}

static u32 textlcd_plain_char(u32 ch)
{
	u32 code = ch & ~TEXTLCD_RAW;

	if ((ch & TEXTLCD_RAW) && code >= TEXTLCD_ASCII_SIZE)
		return '?';

	return code < ' ' || (code > '~' && code < FIRST_AFTER_CONTROLS) ? ' ' : ch;
}

static void textlcd_line_add(struct textlcd_line *line, u32 ch)
{
	unsigned int count, i;
	u32 cells[TEXTLCD_MAX_SPLIT];

	count = textlcd_charset_split(line->plain ? textlcd_plain_char(ch) : ch, cells);
	if (!count && line->cells)
		line->last = textlcd_charset_combine(line->last, ch) ?: line->last;

	for (i = 0; i < count; i++) {
		textlcd_line_store_last(line);
		line->last = cells[i];
		line->cells++;
	}
}

/* Count the cells of @line, and store the characters of the first @room at @out. */
static void textlcd_line_decode(struct textlcd_line *line, u32 *out, unsigned int room)
{
	unsigned int at, before, count, i;
	u32 chars[2 * TEXTLCD_UTF8_MAX];
	struct textlcd_utf8 dec = { };

	line->cells = 0;
	line->out = out;
	line->room = room;
	line->changed = false;
	for (at = 0; at < line->len; at++) {
		count = textlcd_utf8_decode(&dec, line->bytes[at], line->utf8, chars);
		if (at + 1 == line->len)
			count += textlcd_utf8_flush(&dec, chars + count);

		before = line->cells;
		for (i = 0; i < count; i++)
			textlcd_line_add(line, chars[i]);
		if (line->counts)
			line->counts[at] = line->cells - before;
	}
	textlcd_line_store_last(line);
}

/*
 * Fill @field with @line. Text that stands still leaves @bufs alone, as a marquee
 * may be running beside it.
 *
 * Return: the row's bit if its next step is to be timed from now, or else 0; or
 * -EINVAL if @line takes more than @limit cells.
 */
static int textlcd_line_show(struct textlcd_screen *scr, struct textlcd_marquee_buf *bufs,
			     const struct textlcd_field *field, struct textlcd_line *line,
			     unsigned int limit)
{
	unsigned int width = textlcd_field_width(scr, field), i;
	struct textlcd_marquee_buf *buf = &bufs[field->row];
	u32 start[TEXTLCD_DDRAM_SIZE] = { };

	textlcd_line_decode(line, start, width);
	if (line->cells > limit)
		return -EINVAL;

	if (field->step_ms && line->cells > width) {
		textlcd_line_decode(line, buf->text, ARRAY_SIZE(buf->text));

		return textlcd_marquee_start(scr, buf, field, min(line->cells, line->room),
					     line->changed) << field->row;
	}

	for (i = 0; i < width; i++)
		textlcd_screen_put(scr, field->row, field->col + i,
				   i < line->cells ? start[i] : TEXTLCD_BLANK);

	return 0;
}

/**
 * textlcd_text_marquee() - carry out TEXTLCD_SET_MARQUEE
 * @scr: the screen
 * @bufs: each row's text store
 * @m: the argument, whose fields are in range
 *
 * Return: the mask of the rows whose next step is to be timed from now, or
 * -EINVAL if the text takes too many cells.
 */
int textlcd_text_marquee(struct textlcd_screen *scr, struct textlcd_marquee_buf *bufs,
			 const struct textlcd_marquee *m)
{
	struct textlcd_field field = { m->row, m->col, m->cols, m->step_ms, m->rest_ms };
	struct textlcd_line line = { m->text, m->len, scr->modes & TEXTLCD_MODE_UTF8 };

	return textlcd_line_show(scr, bufs, &field, &line, TEXTLCD_MAX_MARQUEE_CELLS);
}

/**
 * textlcd_text_put() - carry out TEXTLCD_PUT_TEXT
 * @scr: the screen
 * @bufs: each row's text store
 * @t: the argument, whose fields are in range
 *
 * Return: the mask of the rows whose next step is to be timed from now.
 */
int textlcd_text_put(struct textlcd_screen *scr, struct textlcd_marquee_buf *bufs,
		     const struct textlcd_text *t)
{
	struct textlcd_field field = { t->row, t->col, t->cols, t->step_ms, t->rest_ms };
	struct textlcd_line line = { .utf8 = true, .plain = true };
	unsigned int at = 0;
	int rows = 0;

	for (; field.row < t->row + t->rows; field.row++) {
		if (t->flags & TEXTLCD_TEXT_UNSHIFT) {
			scr->shift = 0;
			textlcd_screen_blank(scr, field.row, scr->geo.cols, scr->geo.line_cols);
		}

		line.bytes = t->text + at;
		line.len = 0;
		while (at < t->len && t->text[at++] != '\n')
			line.len++;
		rows |= textlcd_line_show(scr, bufs, &field, &line, ~0U);
	}

	return rows;
}

/* Replace each byte of the text with the number of cells that it adds. */
void textlcd_text_measure(struct textlcd_text *t)
{
	struct textlcd_line line = {
		.bytes = t->text, .len = t->len, .utf8 = true, .plain = true, .counts = t->text,
	};

	textlcd_line_decode(&line, NULL, 0);
}
