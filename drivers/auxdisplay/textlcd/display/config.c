// SPDX-License-Identifier: GPL-2.0-only
/* Reads and checks the device properties that all buses share. */

#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>

#include "config.h"

#define MIN_FOSC_HZ		50000
#define MAX_FOSC_HZ		1000000

/* With timer slack and the repair itself, these stay inside 2 s and 10 s. */
#define VERIFY_INTERVAL_MS	1750
#define REWRITE_INTERVAL_MS	8000

const char *const textlcd_rom_names[] = {
	[TEXTLCD_ROM_A00] = "a00",
	[TEXTLCD_ROM_A02] = "a02",
	[TEXTLCD_ROM_ST7066_0B] = "st7066-0b",
};

/* @value is left alone if the property is absent. */
static int textlcd_read_u32(struct device *dev, const char *name, u32 *value, bool required)
{
	if (!device_property_present(dev, name))
		return required ? dev_err_probe(dev, -EINVAL, "%s is missing\n", name) : 0;
	if (device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s must be a number\n", name);

	return 0;
}

/* Return: the index of the property's value in @names, or @absent, or -EINVAL. */
static int textlcd_read_choice(struct device *dev, const char *name, const char *const *names,
			       size_t count, int absent)
{
	const char *value;

	if (!device_property_present(dev, name))
		return absent;
	if (device_property_read_string(dev, name, &value))
		return -EINVAL;

	return match_string(names, count, value);
}

static int textlcd_read_geometry(struct device *dev, const struct textlcd_bus *bus,
				 struct textlcd_geometry *geo)
{
	const char *fault;
	int ret;

	geo->rows = bus->default_rows;
	geo->cols = bus->default_cols;
	geo->chips = bus->chips;
	geo->split = device_property_read_bool(dev, "hit,split-row");

	ret = textlcd_read_u32(dev, "display-height-chars", &geo->rows, !geo->rows) ?:
	      textlcd_read_u32(dev, "display-width-chars", &geo->cols, !geo->cols) ?:
	      textlcd_read_u32(dev, "internal-buffer-width", &geo->buffer_cols, false);
	if (ret)
		return ret;

	fault = textlcd_geometry_init(geo);
	if (fault)
		return dev_err_probe(dev, -EINVAL, "%ux%u: %s\n", geo->cols, geo->rows, fault);

	return 0;
}

static int textlcd_read_text(struct device *dev, const struct textlcd_bus *bus,
			     struct textlcd_config *config)
{
	static const char *const encodings[] = { "raw", "utf-8" };
	int ret;

	ret = textlcd_read_choice(dev, "hit,character-rom", textlcd_rom_names,
				  ARRAY_SIZE(textlcd_rom_names), TEXTLCD_ROM_A00);
	if (ret < 0)
		return dev_err_probe(dev, ret, "hit,character-rom must be a00, a02 or st7066-0b\n");
	config->rom = ret;

	ret = textlcd_read_choice(dev, "hit,text-encoding", encodings, ARRAY_SIZE(encodings),
				  !bus->controller->unknown);
	if (ret < 0)
		return dev_err_probe(dev, ret, "hit,text-encoding must be utf-8 or raw\n");
	config->utf8 = ret;

	return 0;
}

static int textlcd_read_timing(struct device *dev, const struct textlcd_bus *bus,
			       struct textlcd_config *config)
{
	int ret;

	config->fosc_hz = bus->controller->slowest_khz * 1000;
	if (bus->readable && !bus->slow_reads)
		config->repair_ms = VERIFY_INTERVAL_MS;
	else if (!bus->controller->unknown)
		config->repair_ms = REWRITE_INTERVAL_MS;

	ret = textlcd_read_u32(dev, "clock-frequency", &config->fosc_hz, false) ?:
	      textlcd_read_u32(dev, "hit,repair-interval-ms", &config->repair_ms, false);
	if (ret)
		return ret;

	if (config->fosc_hz < MIN_FOSC_HZ || config->fosc_hz > MAX_FOSC_HZ)
		return dev_err_probe(dev, -EINVAL,
				     "clock-frequency is the LCD's oscillator: %u to %u Hz\n",
				     MIN_FOSC_HZ, MAX_FOSC_HZ);
	if (!textlcd_repair_ms_valid(config->repair_ms))
		return dev_err_probe(dev, -EINVAL,
				     "hit,repair-interval-ms must be 0, or %u to %u\n",
				     TEXTLCD_MIN_REPAIR_MS, TEXTLCD_MAX_REPAIR_MS);

	return 0;
}

/* Return: 0, or -EINVAL after one log line that names the property. */
int textlcd_read_config(struct device *dev, const struct textlcd_bus *bus,
			struct textlcd_config *config)
{
	*config = (struct textlcd_config){ .label = "" };
	device_property_read_string(dev, "label", &config->label);

	if (!bus->readable && device_property_read_bool(dev, "hit,read-enable"))
		return dev_err_probe(dev, -EINVAL,
				     "hit,read-enable needs rw-gpios, or a backpack's R/W pin\n");

	return textlcd_read_geometry(dev, bus, &config->geo) ?:
	       textlcd_read_text(dev, bus, config) ?:
	       textlcd_read_timing(dev, bus, config);
}
