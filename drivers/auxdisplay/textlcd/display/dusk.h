/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_DUSK_H
#define TEXTLCD_DUSK_H

#include "screen/render.h"
#include "alarm.h"

/**
 * struct textlcd_dusk - the timers of a display's light; starts as zeroes but for @glow
 * @glow: the mode that gives light: the backlight, or on an OLED the display
 * @timeout_ms: an unchanged picture goes dark after so long; 0 is never
 * @asleep: the timeout has run out
 * @sleep: when it will
 * @off: the end of a backlight that is on for a time
 * @was_on: the backlight was switched on before that
 * @flash: the end of a flash, which is added to whatever the mode says
 */
struct textlcd_dusk {
	u32 glow;
	u32 timeout_ms;
	bool asleep;
	bool was_on;
	struct textlcd_alarm sleep;
	struct textlcd_alarm off;
	struct textlcd_alarm flash;
};

void textlcd_dusk_set_timeout(struct textlcd_dusk *dusk, unsigned int ms);
void textlcd_dusk_light_for(struct textlcd_dusk *dusk, struct textlcd_screen *scr, unsigned int ms);
void textlcd_dusk_after_edit(struct textlcd_dusk *dusk, u32 events);
void textlcd_dusk_tick(struct textlcd_dusk *dusk, struct textlcd_screen *scr);
void textlcd_dusk_see(struct textlcd_dusk *dusk, const struct textlcd_frame *last,
		      const struct textlcd_frame *next);
u32 textlcd_dusk_modes(const struct textlcd_dusk *dusk, u32 modes);
ktime_t textlcd_dusk_due(const struct textlcd_dusk *dusk);

#endif
