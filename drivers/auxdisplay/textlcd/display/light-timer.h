/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_LIGHT_TIMER_H
#define TEXTLCD_LIGHT_TIMER_H

#include "screen/render.h"
#include "deadline.h"

/**
 * struct textlcd_light_timer - when the light goes out by itself
 * @blank_mode: the mode that the timeout switches off: the backlight, an OLED's
 *	display, or 0 if neither would make it dark
 * @timeout_ms: an unchanged picture goes dark after so long; 0 is never
 * @blanked: the timeout has run out
 * @was_on: the backlight was on before TEXTLCD_LIGHT_FOR
 * @blank_at: when the timeout runs out
 * @off_at: when TEXTLCD_LIGHT_FOR ends
 * @flash_end: until then the backlight is on, whatever its mode says
 */
struct textlcd_light_timer {
	u32 blank_mode;
	u32 timeout_ms;
	bool blanked;
	bool was_on;
	ktime_t blank_at;
	ktime_t off_at;
	ktime_t flash_end;
};

void textlcd_timer_unblank(struct textlcd_light_timer *timer);
void textlcd_timer_light_for(struct textlcd_light_timer *timer, struct textlcd_screen *scr,
			     unsigned int ms);
void textlcd_timer_after_edit(struct textlcd_light_timer *timer, const struct textlcd_screen *scr);
ktime_t textlcd_timer_due(const struct textlcd_light_timer *timer);
void textlcd_timer_expire(struct textlcd_light_timer *timer, struct textlcd_screen *scr);
u32 textlcd_timer_modes(const struct textlcd_light_timer *timer, u32 modes);

#endif
