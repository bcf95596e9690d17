// SPDX-License-Identifier: GPL-2.0-only
/* Puts the light out after a flash, a set time, or a still picture. */

#include <linux/minmax.h>

#include "light-timer.h"

#define FLASH_MS	4000

/* Restart the timeout. */
void textlcd_timer_unblank(struct textlcd_light_timer *timer)
{
	timer->blanked = false;
	timer->blank_at = textlcd_deadline(timer->timeout_ms);
}

void textlcd_timer_light_for(struct textlcd_light_timer *timer, struct textlcd_screen *scr,
			     unsigned int ms)
{
	if (!timer->off_at)
		timer->was_on = scr->modes & TEXTLCD_MODE_BACKLIGHT;
	scr->modes |= TEXTLCD_MODE_BACKLIGHT;
	timer->off_at = textlcd_deadline(ms);
}

void textlcd_timer_after_edit(struct textlcd_light_timer *timer, const struct textlcd_screen *scr)
{
	if (scr->events & TEXTLCD_EVENT_FLASH)
		timer->flash_end = textlcd_deadline(FLASH_MS);
	if (scr->switched & TEXTLCD_MODE_BACKLIGHT)
		timer->off_at = 0;
	if (scr->switched & scr->modes & (TEXTLCD_MODE_BACKLIGHT | timer->blank_mode))
		textlcd_timer_unblank(timer);
}

/* Return: the earliest of the deadlines. */
ktime_t textlcd_timer_due(const struct textlcd_light_timer *timer)
{
	ktime_t due = min_not_zero(timer->blank_at, timer->off_at);

	return min_not_zero(due, timer->flash_end);
}

/* Act on the deadlines that have passed. */
void textlcd_timer_expire(struct textlcd_light_timer *timer, struct textlcd_screen *scr)
{
	if (textlcd_expired(timer->flash_end))
		timer->flash_end = 0;

	if (textlcd_expired(timer->blank_at)) {
		timer->blank_at = 0;
		timer->blanked = true;
	}

	if (textlcd_expired(timer->off_at)) {
		timer->off_at = 0;
		/* Blanked, unlike off, lets the next change of the picture light it again. */
		if (timer->was_on && timer->timeout_ms &&
		    timer->blank_mode == TEXTLCD_MODE_BACKLIGHT)
			timer->blanked = true;
		else
			scr->modes &= ~TEXTLCD_MODE_BACKLIGHT;
	}
}

/* Return: @modes as the timers override them. */
u32 textlcd_timer_modes(const struct textlcd_light_timer *timer, u32 modes)
{
	if (timer->blanked && !timer->off_at)
		modes &= ~timer->blank_mode;

	return timer->flash_end ? modes | TEXTLCD_MODE_BACKLIGHT : modes;
}
