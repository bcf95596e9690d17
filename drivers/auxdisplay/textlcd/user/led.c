// SPDX-License-Identifier: GPL-2.0-only
/* The backlight's switch as an LED device, for sysfs and triggers. */

#include <linux/device.h>
#include <linux/leds.h>

#include "display/display.h"
#include "led.h"

struct textlcd_led {
	struct led_classdev led;
	struct textlcd *lcd;
	bool unbinding;
};

static int textlcd_led_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct textlcd_led *tl = container_of(led, struct textlcd_led, led);

	/* Ignore -ENODEV after shutdown: the LED core would log it at every blink. */
	if (!READ_ONCE(tl->unbinding))
		textlcd_set_mode(tl->lcd, TEXTLCD_MODE_BACKLIGHT, brightness);

	return 0;
}

static enum led_brightness textlcd_led_get(struct led_classdev *led)
{
	struct textlcd_led *tl = container_of(led, struct textlcd_led, led);

	return textlcd_get_mode(tl->lcd, TEXTLCD_MODE_BACKLIGHT) ? LED_ON : LED_OFF;
}

/* The LED core switches an LED off as it takes its trigger away, but this light is to stay. */
static void textlcd_led_unbind(void *data)
{
	struct textlcd_led *tl = data;

	WRITE_ONCE(tl->unbinding, true);
}

int devm_textlcd_led_register(struct textlcd *lcd)
{
	struct led_classdev *led;
	struct textlcd_led *tl;
	int ret;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !lcd->hw.has_backlight)
		return 0;

	tl = devm_kzalloc(lcd->dev, sizeof(*tl), GFP_KERNEL);
	if (!tl)
		return -ENOMEM;

	tl->lcd = lcd;
	led = &tl->led;
	led->name = devm_kasprintf(lcd->dev, GFP_KERNEL, "%s::" LED_FUNCTION_BACKLIGHT, lcd->name);
	if (!led->name)
		return -ENOMEM;

	led->max_brightness = 1;
	led->brightness_set_blocking = textlcd_led_set;
	led->brightness_get = textlcd_led_get;
	led->flags = LED_RETAIN_AT_SHUTDOWN | LED_HW_PLUGGABLE;

	ret = devm_led_classdev_register(lcd->dev, led);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot register the backlight's LED\n");

	return devm_add_action_or_reset(lcd->dev, textlcd_led_unbind, tl);
}
