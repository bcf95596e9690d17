// SPDX-License-Identifier: GPL-2.0-only
/* When the light goes out by itself: after a flash, a set time, or a still picture. */

#include <linux/string.h>

#include "dusk.h"

#define FLASH_MS	4000

static void textlcd_dusk_wake(struct textlcd_dusk *dusk)
{
	dusk->asleep = false;
	textlcd_alarm_set(&dusk->sleep, dusk->timeout_ms);
}

void textlcd_dusk_set_timeout(struct textlcd_dusk *dusk, unsigned int ms)
{
	dusk->timeout_ms = ms;
	textlcd_dusk_wake(dusk);
}

void textlcd_dusk_light_for(struct textlcd_dusk *dusk, struct textlcd_screen *scr, unsigned int ms)
{
	if (!dusk->off.set)
		dusk->was_on = scr->modes & TEXTLCD_MODE_BACKLIGHT;
	scr->modes |= TEXTLCD_MODE_BACKLIGHT;
	textlcd_alarm_set(&dusk->off, ms);
}

void textlcd_dusk_after_edit(struct textlcd_dusk *dusk, u32 events)
{
	if (events & TEXTLCD_EVENT_FLASH)
		textlcd_alarm_set(&dusk->flash, FLASH_MS);
	if (events & TEXTLCD_EVENT_SWITCHED) {
		dusk->off.set = false;
		textlcd_dusk_wake(dusk);
	}
}

/* Act on the timers that have run out. */
void textlcd_dusk_tick(struct textlcd_dusk *dusk, struct textlcd_screen *scr)
{
	textlcd_alarm_rings(&dusk->flash);
	dusk->asleep |= textlcd_alarm_rings(&dusk->sleep);
	if (!textlcd_alarm_rings(&dusk->off))
		return;

	/* A light that a timeout had charge of goes back to it. */
	if (dusk->was_on && dusk->timeout_ms && dusk->glow == TEXTLCD_MODE_BACKLIGHT)
		dusk->asleep = true;
	else
		scr->modes &= ~TEXTLCD_MODE_BACKLIGHT;
}

static bool textlcd_dusk_same(const struct textlcd_frame *last, const struct textlcd_frame *next)
{
	u32 cursor = TEXTLCD_MODE_CURSOR | TEXTLCD_MODE_BLINK;
	unsigned int slot;

	if ((last->modes ^ next->modes) & (TEXTLCD_MODE_DISPLAY | cursor) ||
	    ((next->modes & cursor) && last->cursor != next->cursor) ||
	    last->shift != next->shift || last->slots != next->slots)
		return false;

	for (slot = 0; slot < TEXTLCD_SLOTS; slot++)
		if ((next->slots & BIT(slot)) &&
		    memcmp(&last->cgram[slot * TEXTLCD_SLOT_ROWS],
			   &next->cgram[slot * TEXTLCD_SLOT_ROWS], TEXTLCD_SLOT_ROWS))
			return false;

	return !memcmp(last->ddram, next->ddram, sizeof(next->ddram));
}

/* Start the timeout afresh if the frame to be shown differs from the one before. */
void textlcd_dusk_see(struct textlcd_dusk *dusk, const struct textlcd_frame *last,
		      const struct textlcd_frame *next)
{
	if (dusk->timeout_ms && !textlcd_dusk_same(last, next))
		textlcd_dusk_wake(dusk);
}

/* Return: @modes as the timers have them. */
u32 textlcd_dusk_modes(const struct textlcd_dusk *dusk, u32 modes)
{
	if (dusk->asleep && !dusk->off.set)
		modes &= ~dusk->glow;

	return dusk->flash.set ? modes | TEXTLCD_MODE_BACKLIGHT : modes;
}

/* Return: when the next timer runs out, or KTIME_MAX. */
ktime_t textlcd_dusk_due(const struct textlcd_dusk *dusk)
{
	ktime_t due = textlcd_alarm_sooner(&dusk->flash, KTIME_MAX);

	return textlcd_alarm_sooner(&dusk->sleep, textlcd_alarm_sooner(&dusk->off, due));
}
