// SPDX-License-Identifier: GPL-2.0-only
/* Displays on I2C: which chip is which. */

#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "compat.h"
#include "panel/bus.h"
#include "probe.h"
#include "pcf8574.h"

static unsigned int display_width = 16;
module_param(display_width, uint, 0644);
MODULE_PARM_DESC(display_width, "Columns of a display bound with no device tree node");

static unsigned int display_height = 2;
module_param(display_height, uint, 0644);
MODULE_PARM_DESC(display_height, "Rows of a display bound with no device tree node");

static int textlcd_i2c_probe(struct i2c_client *client)
{
	struct textlcd_bus *bus = textlcd_pcf8574_probe(client);
	struct device *dev = &client->dev;

	if (IS_ERR(bus))
		return PTR_ERR(bus);

	if (!dev_fwnode(dev)) {
		bus->default_rows = READ_ONCE(display_height);
		bus->default_cols = READ_ONCE(display_width);
	}

	return devm_textlcd_register(dev, bus);
}

static void textlcd_i2c_shutdown(struct i2c_client *client)
{
	textlcd_shutdown(&client->dev);
}

static const struct of_device_id textlcd_i2c_of_match[] = {
	{ .compatible = "hit,hd44780-pcf8574" },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_i2c_of_match);

static const struct i2c_device_id textlcd_i2c_ids[] = {
	{ "hd44780-pcf8574" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, textlcd_i2c_ids);

static struct i2c_driver textlcd_i2c_driver = {
	.driver = {
		.name = "textlcd-i2c",
		.of_match_table = textlcd_i2c_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.id_table = textlcd_i2c_ids,
	.TEXTLCD_I2C_PROBE = textlcd_i2c_probe,
	.shutdown = textlcd_i2c_shutdown,
};
module_i2c_driver(textlcd_i2c_driver);

MODULE_DESCRIPTION("HD44780-family character LCD on a PCF8574 I2C backpack");
MODULE_LICENSE("GPL");
