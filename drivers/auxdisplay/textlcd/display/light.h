/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_LIGHT_H
#define TEXTLCD_LIGHT_H

#include <linux/workqueue.h>

/**
 * struct textlcd_light - a backlight that does not depend on the display's bus
 * @dev: for the log
 * @gpio: "backlight-gpios", or NULL
 * @device: "backlight", or NULL
 * @wq: runs @work
 * @work: applies @on, again and again until that succeeds
 * @on: whether it is to be lit; written under lcd->lock
 * @started: @on has been handed to @work. Clear this to have it applied again.
 * @retry_ms: pause before the next attempt, or 0 if the last one succeeded
 * @errors: attempts that failed
 */
struct textlcd_light {
	struct device *dev;
	struct gpio_desc *gpio;
	struct backlight_device *device;
	struct workqueue_struct *wq;
	struct delayed_work work;
	bool on;
	bool started;
	unsigned int retry_ms;
	unsigned int errors;
};

extern struct class textlcd_light_class;

int devm_textlcd_light_init(struct device *dev, struct textlcd_light *light,
			    struct workqueue_struct *wq);
void textlcd_light_set(struct textlcd_light *light, bool on);
void textlcd_light_flush(struct textlcd_light *light);
void textlcd_light_stop(struct textlcd_light *light);

#endif
