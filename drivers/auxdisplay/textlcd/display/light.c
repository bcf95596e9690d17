// SPDX-License-Identifier: GPL-2.0-only
/*
 * Switches a backlight that has a pin or a device of its own. It has its own
 * work item, so that neither it nor the text waits when the other fails.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>

#include "light.h"

#define MIN_RETRY_MS	10U
#define MAX_RETRY_MS	5120U

/* A backlight device keeps its own brightness. */
static int textlcd_light_apply(struct textlcd_light *light)
{
	bool on = READ_ONCE(light->on);
	int ret = 0;

	/* In older kernels, only this call returns an expander's errors. */
	if (light->gpio)
		ret = gpiod_direction_output(light->gpio, on);
	if (!ret)
		ret = on ? backlight_enable(light->device) : backlight_disable(light->device);

	if (ret && !light->retry_ms)
		dev_err_ratelimited(light->dev, "cannot switch the backlight: %pe\n", ERR_PTR(ret));
	WRITE_ONCE(light->errors, light->errors + !!ret);
	WRITE_ONCE(light->retry_ms,
		   ret ? clamp(2 * light->retry_ms, MIN_RETRY_MS, MAX_RETRY_MS) : 0);

	return ret;
}

static void textlcd_light_work(struct work_struct *work)
{
	struct textlcd_light *light = container_of(work, struct textlcd_light, work.work);

	if (textlcd_light_apply(light))
		queue_delayed_work(light->wq, &light->work, msecs_to_jiffies(light->retry_ms));
}

void textlcd_light_set(struct textlcd_light *light, bool on)
{
	if ((!light->gpio && !light->device) || (light->started && light->on == on))
		return;

	WRITE_ONCE(light->on, on);
	light->started = true;
	mod_delayed_work(light->wq, &light->work, 0);
}

/* Wait for the latest textlcd_light_set(), unless the light is failing. */
void textlcd_light_flush(struct textlcd_light *light)
{
	if (!READ_ONCE(light->retry_ms))
		flush_work(&light->work.work);
}

/* Apply the latest textlcd_light_set() for the last time, with one retry. */
void textlcd_light_stop(struct textlcd_light *light)
{
	bool pending = cancel_delayed_work_sync(&light->work) || light->retry_ms;

	light->started = false;
	if (pending && textlcd_light_apply(light))
		textlcd_light_apply(light);
}

/*
 * At shutdown a backlight's driver switches it off, after its consumers have
 * been shut down. A device of this class is that driver's supplier, so its turn
 * comes later still, and it restores the light.
 */
static int textlcd_light_shutdown(struct device *supplier)
{
	struct textlcd_light *light = dev_get_drvdata(supplier);

	return backlight_update_status(light->device);
}

struct class textlcd_light_class = {
	.name = "textlcd-light",
	.shutdown_pre = textlcd_light_shutdown,
};

static void textlcd_light_remove_supplier(void *supplier)
{
	device_unregister(supplier);
}

int devm_textlcd_light_init(struct device *dev, struct textlcd_light *light,
			    struct workqueue_struct *wq)
{
	struct device *supplier;

	light->dev = dev;
	light->wq = wq;
	INIT_DELAYED_WORK(&light->work, textlcd_light_work);

	light->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(light->gpio))
		return dev_err_probe(dev, PTR_ERR(light->gpio), "cannot get backlight-gpios\n");

	light->device = devm_of_find_backlight(dev);
	if (IS_ERR(light->device))
		return dev_err_probe(dev, PTR_ERR(light->device), "cannot get backlight\n");
	if (!light->device)
		return 0;

	supplier = device_create(&textlcd_light_class, NULL, 0, light, "%s", dev_name(dev));
	if (IS_ERR(supplier))
		return PTR_ERR(supplier);
	if (!device_link_add(light->device->dev.parent, supplier, DL_FLAG_STATELESS))
		dev_warn(dev, "the backlight will go off at shutdown\n");

	return devm_add_action_or_reset(dev, textlcd_light_remove_supplier, supplier);
}
