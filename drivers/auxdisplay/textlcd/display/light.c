// SPDX-License-Identifier: GPL-2.0-only
/* Switches a backlight that has a pin or a device of its own. */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>

#include "light.h"

int devm_textlcd_light_get(struct device *dev, struct textlcd_light *light)
{
	light->lit = -1;

	light->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(light->gpio))
		return dev_err_probe(dev, PTR_ERR(light->gpio), "cannot get backlight-gpios\n");

	light->device = devm_of_find_backlight(dev);
	if (IS_ERR(light->device))
		return dev_err_probe(dev, PTR_ERR(light->device), "cannot get backlight\n");

	return 0;
}

/* A backlight device keeps its own brightness. */
int textlcd_light_set(struct textlcd_light *light, bool on)
{
	int ret = 0;

	if (light->lit == on)
		return 0;

	/* In older kernels, only this call returns an expander's errors. */
	if (light->gpio)
		ret = gpiod_direction_output(light->gpio, on);
	if (!ret)
		ret = on ? backlight_enable(light->device) : backlight_disable(light->device);
	light->lit = ret ? -1 : on;

	return ret;
}
