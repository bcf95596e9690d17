// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text that scrolls through a row, or part of one. The controller can only shift
 * all rows together, so each step repaints the cells. The refresh keeps the time.
 */

#include <linux/stddef.h>

#include "marquee.h"

#define MARQUEE_GAP	4

static void textlcd_marquee_paint(struct textlcd_screen *scr, const struct textlcd_tape *tape,
				  unsigned int row)
{
	const struct textlcd_reel *reel = &scr->reels[row];
	unsigned int width = textlcd_field_width(scr, &reel->field), col, i;

	for (col = 0; col < width; col++) {
		i = (reel->pos + col) % (reel->len + MARQUEE_GAP);
		textlcd_screen_put(scr, row, reel->field.col + col,
				   i < reel->len ? tape->text[i] : TEXTLCD_BLANK);
	}
	scr->marquee_rows |= BIT(row);
}

/**
 * textlcd_marquee_start() - scroll a text, in place of the row's marquee
 * @scr: the screen
 * @tape: the row's text store, already filled
 * @field: where, and how fast
 * @len: characters on @tape, more than fit @field
 * @changed: they differ from those that were there
 *
 * A text that is scrolling already keeps its place.
 *
 * Return: true if the next step is to be timed from now, or false if it stays due.
 */
bool textlcd_marquee_start(struct textlcd_screen *scr, const struct textlcd_tape *tape,
			   const struct textlcd_field *field, unsigned int len, bool changed)
{
	unsigned int row = field->row, reach = field->cols ?: scr->geo.line_cols;
	struct textlcd_reel *reel = &scr->reels[row];
	bool retime = field->step_ms != reel->field.step_ms ||
		      field->rest_ms != reel->field.rest_ms;

	if (changed || len != reel->len || !(scr->marquee_rows & BIT(row))) {
		reel->pos = 0;
		retime = true;
	}
	reel->len = len;
	reel->field = *field;
	reel->span = textlcd_screen_span(scr, row, field->col, field->col + reach);
	textlcd_marquee_paint(scr, tape, row);

	return retime;
}

void textlcd_marquee_step(struct textlcd_screen *scr, const struct textlcd_tape *tape,
			  unsigned int row)
{
	struct textlcd_reel *reel = &scr->reels[row];

	reel->pos = (reel->pos + 1) % (reel->len + MARQUEE_GAP);
	textlcd_marquee_paint(scr, tape, row);
}
