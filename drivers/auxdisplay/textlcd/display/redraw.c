// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeps a clear off the glass until the redraw that follows it has come, so that
 * nothing flickers. Each clear starts the pause afresh. If they never stop, the
 * picture as it stood just before one of them is let out every so often.
 */

#include "redraw.h"

#define PAUSE_MS	20

/* Whether the edit will clear is not known yet, so note the picture in any case. */
void textlcd_redraw_before_edit(struct textlcd_redraw *redraw, const struct textlcd_screen *scr)
{
	redraw->noted = redraw->pause.set && ktime_after(ktime_get(), redraw->overdue);
	if (redraw->noted)
		textlcd_render_frame(scr, &redraw->before);
}

/*
 * Only a clear that took something prolongs the pause, lest a stream of bare ones
 * never show. Return: whether the picture from before this edit is let out.
 */
bool textlcd_redraw_after_edit(struct textlcd_redraw *redraw, u32 events)
{
	bool first = (events & TEXTLCD_EVENT_CLEARED) && !redraw->pause.set;
	bool release = (events & TEXTLCD_EVENT_WIPED) && redraw->noted;

	if (first || (events & TEXTLCD_EVENT_WIPED))
		textlcd_alarm_set(&redraw->pause, PAUSE_MS);
	if (first || release) {
		redraw->overdue = redraw->pause.at;
		redraw->released = release;
	}
	if (release)
		redraw->finished = redraw->before;
	redraw->noted = false;

	return release;
}

/* Return: whether a picture has been let out, which is then in @frame. */
bool textlcd_redraw_take(struct textlcd_redraw *redraw, struct textlcd_frame *frame)
{
	if (!redraw->released)
		return false;

	*frame = redraw->finished;
	redraw->released = false;

	return true;
}
