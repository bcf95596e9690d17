/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_REDRAW_H
#define TEXTLCD_REDRAW_H

#include "screen/render.h"
#include "alarm.h"

/**
 * struct textlcd_redraw - a clear that waits for its redraw; starts as zeroes
 * @pause: until then the screen is taken to be half drawn
 * @overdue: from then on, the next clear must let a picture out
 * @noted: @before is the screen as it was before the edit under way
 * @released: @finished is to be shown, although the pause goes on
 * @before: see @noted
 * @finished: a picture that was complete, as a clear came after it
 */
struct textlcd_redraw {
	struct textlcd_alarm pause;
	ktime_t overdue;
	bool noted;
	bool released;
	struct textlcd_frame before;
	struct textlcd_frame finished;
};

void textlcd_redraw_before_edit(struct textlcd_redraw *redraw, const struct textlcd_screen *scr);
bool textlcd_redraw_after_edit(struct textlcd_redraw *redraw, u32 events);
bool textlcd_redraw_take(struct textlcd_redraw *redraw, struct textlcd_frame *frame);

#endif
