// SPDX-License-Identifier: GPL-2.0-only
/* Displays on I2C that have no device tree node, and are added through new_device. */

#include <stdlib.h>
#include <string.h>

#include "system.h"

#define ADAPTER	"/sys/bus/i2c/devices/i2c-%d"

/* A copy of the driver's i2c_device_id table. A test compares the two. */
static const char *const names[] = {
	"aip31068l",
	"amc1602a-i2c",
	"hd44780-mcp23008",
	"hd44780-mcp23017",
	"hd44780-pcf8574",
	"lcd-pi-plate",
	"so1602a",
	"ssd1311",
	"st7032",
};

bool new_device_is_valid(const char *name)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(names); i++)
		if (!strcmp(name, names[i]))
			return true;

	return false;
}

/* Return: whether a device of this name was meant for textlcd, even if the name is wrong. */
bool new_device_is_display(const char *name)
{
	return new_device_is_valid(name) || strstr(name, "lcd") || strstr(name, "44780");
}

/* @device is its folder in sysfs, whose name is "BUS-ADDRESS". */
void new_device_report_delete(const char *device)
{
	char *rest;
	int bus = strtol(base_name(device), &rest, 10);

	report(REPORT_CODE, "echo 0x%02lx | sudo tee " ADAPTER "/delete_device",
	       strtol(rest + 1, NULL, 16), bus);
}

void new_device_report_wrong_name(const char *device)
{
	struct strings choices = { };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(names); i++)
		strings_add(&choices, names[i]);

	report(REPORT_PROBLEM, "%s was added as '%s', a name that textlcd does not know.",
	       base_name(device), file_attr(device, "name"));
	report(REPORT_CURE, "Delete it:");
	new_device_report_delete(device);
	report(REPORT_MORE, "Then add it again by the name of its chip, %s: %s.",
	       "which on the usual backpack is hd44780-pcf8574. The names are",
	       strings_join(&choices));
}
