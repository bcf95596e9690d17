/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_LIGHT_H
#define TEXTLCD_LIGHT_H

#include <linux/types.h>

struct backlight_device;
struct device;
struct gpio_desc;

/**
 * struct textlcd_light - a backlight that does not depend on the display's bus
 * @gpio: "backlight-gpios", or NULL
 * @device: "backlight", or NULL
 * @lit: what they were last set to, or -1
 */
struct textlcd_light {
	struct gpio_desc *gpio;
	struct backlight_device *device;
	int lit;
};

static inline bool textlcd_light_exists(const struct textlcd_light *light)
{
	return light->gpio || light->device;
}

int devm_textlcd_light_get(struct device *dev, struct textlcd_light *light);
int textlcd_light_set(struct textlcd_light *light, bool on);

#endif
