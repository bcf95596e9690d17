/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_MARQUEE_H
#define TEXTLCD_MARQUEE_H

#include "screen.h"

/* The text of one row's marquee, a character for each cell. */
struct textlcd_marquee_buf {
	u32 text[TEXTLCD_MAX_MARQUEE_CELLS];
};

static inline unsigned int textlcd_field_width(const struct textlcd_screen *scr,
					       const struct textlcd_field *field)
{
	return field->cols ?: scr->geo.cols - field->col;
}

/* Return: how long a row's marquee stays where it is now, in ms. */
static inline unsigned int textlcd_marquee_delay_ms(const struct textlcd_screen *scr,
						    unsigned int row)
{
	const struct textlcd_marquee_state *marquee = &scr->marquees[row];

	if (!marquee->pos && marquee->field.rest_ms > marquee->field.step_ms)
		return marquee->field.rest_ms;

	return marquee->field.step_ms;
}

bool textlcd_marquee_start(struct textlcd_screen *scr, const struct textlcd_marquee_buf *buf,
			   const struct textlcd_field *field, unsigned int len, bool changed);
void textlcd_marquee_step(struct textlcd_screen *scr, const struct textlcd_marquee_buf *buf,
			  unsigned int row);

#endif
