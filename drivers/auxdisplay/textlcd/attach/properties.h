/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_PROPERTIES_H
#define TEXTLCD_PROPERTIES_H

#include <linux/gpio/machine.h>
#include <linux/property.h>

#define TEXTLCD_MAX_PROPERTIES	40
#define TEXTLCD_MAX_NUMBERS	4
#define TEXTLCD_MAX_GPIOS	16

/**
 * struct textlcd_properties - what a device tree node would say about a display
 * @compatible: that property
 * @reg: that property, or 0
 * @count: entries used in @entries
 * @gpio_count: entries used in @gpios
 * @entries: all but the GPIOs, and then an empty entry
 * @cells: the numbers that @entries point to
 * @gpios: the lines of the *-gpios properties
 * @text: the strings that the other fields point to
 */
struct textlcd_properties {
	const char *compatible;
	u32 reg;
	unsigned int count;
	unsigned int gpio_count;
	struct property_entry entries[TEXTLCD_MAX_PROPERTIES + 1];
	u32 cells[TEXTLCD_MAX_PROPERTIES][TEXTLCD_MAX_NUMBERS];
	struct gpiod_lookup gpios[TEXTLCD_MAX_GPIOS];
	char text[];
};

struct textlcd_properties *textlcd_properties_parse(const char *text);

#endif
