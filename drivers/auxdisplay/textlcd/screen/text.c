// SPDX-License-Identifier: GPL-2.0-only
/* Text that comes whole, with its place: no cursor, no controls and no escapes. */

#include <linux/errno.h>
#include <linux/kernel.h>

#include "text.h"

/**
 * struct textlcd_line - the text for one row
 * @bytes: the text
 * @len: its length
 * @utf8: false if every byte is a ROM code
 * @cells: how many it takes, once spelled
 * @last: the character in the last of them, which an accent may yet change
 * @out: where the characters go
 * @room: how many of them; the rest are only counted
 * @changed: @out held others before
 */
struct textlcd_line {
	const u8 *bytes;
	unsigned int len;
	bool utf8;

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

static void textlcd_line_add(struct textlcd_line *line, u32 ch)
{
	unsigned int count, i;
	u32 cells[TEXTLCD_MAX_SPLIT];

	count = textlcd_charset_split(ch, cells);
	if (!count && line->cells)
		line->last = textlcd_charset_combine(line->last, ch) ?: line->last;

	for (i = 0; i < count; i++) {
		textlcd_line_store_last(line);
		line->last = cells[i];
		line->cells++;
	}
}

/* Count the cells of @line, and store the characters of the first @room at @out. */
static void textlcd_line_spell(struct textlcd_line *line, u32 *out, unsigned int room)
{
	struct textlcd_utf8 dec = { };
	u32 chars[TEXTLCD_UTF8_MAX];
	unsigned int at, count, i;

	line->cells = 0;
	line->out = out;
	line->room = room;
	line->changed = false;
	for (at = 0; at <= line->len; at++) {
		if (at < line->len)
			count = textlcd_utf8_decode(&dec, line->bytes[at], line->utf8, chars);
		else
			count = textlcd_utf8_flush(&dec, chars);

		for (i = 0; i < count; i++)
			textlcd_line_add(line, chars[i]);
	}
	textlcd_line_store_last(line);
}

/*
 * Fill @field with @line, of which at least that much has been spelled. Text that
 * stands still keeps off the tape, as a marquee may be running beside it.
 *
 * Return: the row's bit if its next step is to be timed from now, or else 0.
 */
static int textlcd_line_show(struct textlcd_screen *scr, struct textlcd_tape *tapes,
			     const struct textlcd_field *field, struct textlcd_line *line)
{
	unsigned int width = textlcd_field_width(scr, field), i;
	struct textlcd_tape *tape = &tapes[field->row];

	if (field->step_ms && line->cells > width) {
		textlcd_line_spell(line, tape->text, ARRAY_SIZE(tape->text));

		return textlcd_marquee_start(scr, tape, field, min(line->cells, line->room),
					     line->changed) << field->row;
	}

	for (i = 0; i < width; i++)
		textlcd_screen_put(scr, field->row, field->col + i,
				   i < line->cells ? line->out[i] : TEXTLCD_BLANK);

	return 0;
}

/**
 * textlcd_text_marquee() - carry out TEXTLCD_SET_MARQUEE
 * @scr: the screen, which is left to be settled
 * @tapes: each row's text store
 * @m: the argument, whose fields are in range
 *
 * Return: the mask of the rows whose next step is to be timed from now, or
 * -EINVAL if the text takes too many cells.
 */
int textlcd_text_marquee(struct textlcd_screen *scr, struct textlcd_tape *tapes,
			 const struct textlcd_marquee *m)
{
	struct textlcd_field field = { m->row, m->col, m->cols, m->step_ms, m->rest_ms };
	struct textlcd_line line = { m->text, m->len, scr->modes & TEXTLCD_MODE_UTF8 };
	u32 start[TEXTLCD_DDRAM_SIZE] = { };

	textlcd_line_spell(&line, start, ARRAY_SIZE(start));
	if (line.cells > TEXTLCD_MAX_MARQUEE_CELLS)
		return -EINVAL;

	return textlcd_line_show(scr, tapes, &field, &line);
}
