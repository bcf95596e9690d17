// SPDX-License-Identifier: GPL-2.0-only
/* The ioctls for the backlight's level, colour and timers. */

#include <linux/string.h>

#include "display/display.h"
#include "ioctl-backlight.h"
#include "ioctl.h"

static u32 textlcd_backlight_settings(const struct textlcd *lcd)
{
	return (lcd->light.dims ? TEXTLCD_BACKLIGHT_LEVEL : 0) |
	       (lcd->light.colored ? TEXTLCD_BACKLIGHT_COLOR : 0);
}

int textlcd_get_backlight(struct textlcd *lcd, void *arg)
{
	struct textlcd_backlight *bl = arg;

	bl->mask = textlcd_backlight_settings(lcd);
	bl->level = textlcd_light_level(&lcd->light) ?: 1;
	memcpy(bl->color, lcd->light.shares, sizeof(bl->color));

	return 0;
}

/* A channel that only switches cannot mix. */
static bool textlcd_color_possible(const struct textlcd_light_chip *chip, const u8 *color)
{
	unsigned int i;

	for (i = 0; chip->channels.max_level == 1 && i < TEXTLCD_CHANNELS; i++)
		if (color[i] && color[i] != U8_MAX)
			return false;

	return true;
}

int textlcd_set_backlight(struct textlcd *lcd, void *arg)
{
	const struct textlcd_backlight *bl = arg;

	if (!textlcd_is_zero(bl->reserved) ||
	    bl->mask & ~(TEXTLCD_BACKLIGHT_LEVEL | TEXTLCD_BACKLIGHT_COLOR))
		return -EINVAL;
	if (bl->mask & TEXTLCD_BACKLIGHT_LEVEL && !bl->level)
		return -EINVAL;
	if (bl->mask & ~textlcd_backlight_settings(lcd))
		return -EOPNOTSUPP;

	if (bl->mask & TEXTLCD_BACKLIGHT_COLOR) {
		if (!textlcd_color_possible(lcd->light.chip, bl->color))
			return -EOPNOTSUPP;
		memcpy(lcd->light.shares, bl->color, sizeof(bl->color));
	}
	if (bl->mask & TEXTLCD_BACKLIGHT_LEVEL)
		textlcd_light_set_level(&lcd->light, bl->level);

	return 0;
}

int textlcd_light_for(struct textlcd *lcd, void *arg)
{
	u32 ms = *(u32 *)arg;

	if (!lcd->hw.has_backlight)
		return -EOPNOTSUPP;
	if (!ms || ms > TEXTLCD_MAX_LIGHT_MS)
		return -EINVAL;

	textlcd_timer_light_for(&lcd->light_timer, &lcd->screen, ms);

	return 0;
}

int textlcd_get_timeout(struct textlcd *lcd, void *arg)
{
	*(u32 *)arg = lcd->light_timer.timeout_ms;

	return 0;
}

int textlcd_set_timeout(struct textlcd *lcd, void *arg)
{
	u32 ms = *(u32 *)arg;

	if (ms && !lcd->light_timer.blank_mode)
		return -EOPNOTSUPP;
	if (ms > TEXTLCD_MAX_LIGHT_MS)
		return -EINVAL;

	lcd->light_timer.timeout_ms = ms;
	textlcd_timer_unblank(&lcd->light_timer);

	return 0;
}
