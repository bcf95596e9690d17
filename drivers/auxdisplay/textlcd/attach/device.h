/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_ATTACH_DEVICE_H
#define TEXTLCD_ATTACH_DEVICE_H

#include "properties.h"

#define TEXTLCD_NO_I2C_BUS	(-1)

/**
 * struct textlcd_attached - a device that stands in for a device tree's
 * @dev: the I2C client or platform device, with a reference; NULL if there is none
 * @i2c_bus: the number of its adapter, or TEXTLCD_NO_I2C_BUS
 * @props: what it was made from
 * @gpios: the lookup table of its lines
 * @name: its name, which @gpios needs before the device exists
 *
 * The I2C core unregisters @dev when the adapter goes. A GPIO chip that goes only unbinds it.
 */
struct textlcd_attached {
	struct device *dev;
	int i2c_bus;
	struct textlcd_properties *props;
	struct gpiod_lookup_table *gpios;
	char name[32];
};

int textlcd_attach(struct textlcd_attached *at, const char *properties, int id);
void textlcd_detach(struct textlcd_attached *at);

#endif
