// SPDX-License-Identifier: GPL-2.0-only
/* Why has textlcd not taken a display that the kernel knows of? */

#include <string.h>

#include "binding.h"
#include "file.h"
#include "klog.h"
#include "modules.h"
#include "report.h"

#define BUSES		"/sys/{bus/i2c/devices/i2c-*,class/spi_master/*}"
#define DEFERRED	"/sys/kernel/debug/devices_deferred"

/* The first entry whose @part is in the kernel's message gives the cure. */
static const struct {
	const char *part, *cure;
} cures[] = {
	{ "-EBUSY: cannot get",
	  "Something else has that pin; 'gpioinfo' names it. Choose another, and reboot." },
	{ "-gpios",
	  "Correct the pin_ parameters, which take BCM numbers, and reboot." },
	{ "the adapter cannot",
	  "Use another I2C bus: this one cannot make the transfers that the chip needs." },
	{ "unsupported mode bits",
	  "Take spi-cpha and spi-cpol out of the display's node, and reboot." },
	{ "already in use",
	  "Another device has that chip select. Give another cs, and reboot." },
	{ ">= max",
	  "The bus has no such chip select. Give a lower cs, and reboot." },
	{ "(-16)",
	  "Another device has that address. Take out its line or change addr, and reboot." },
	{ "-EINVAL",
	  "Correct that parameter, and reboot. overlays.rst ends with which sets which property." },
};

/* Return: whether the line has a known cure, which has then been printed. */
static bool report_cure(const char *line)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(cures); i++) {
		if (strstr(line, cures[i].part)) {
			report(REPORT_CURE, "%s", cures[i].cure);
			return true;
		}
	}

	return false;
}

static void report_no_reason(void)
{
	if (klog_is_readable())
		report(REPORT_CURE, "The log gives no known reason. Reboot, and run this again.");
	else
		report(REPORT_CURE, "The reason is in the kernel's log: run this again with sudo.");
}

static void report_no_device(const char *name)
{
	struct strings lines = klog_errors_up_to(heap_printf(" %s", name));
	size_t i;

	report(REPORT_PROBLEM, "The kernel has made no device of %s.", name);
	for (i = 0; i < lines.count; i++)
		report(REPORT_LOG, "%s", lines.at[i]);

	while (i--)
		if (report_cure(lines.at[i]))
			return;
	report_no_reason();
}

static void check_bus(const char *path)
{
	const char *bus = file_resolve(path, ".."), *name = node_name(path), *above;

	for (above = bus; strlen(above) > strlen(DEVICE_TREE); above = file_resolve(above, "..")) {
		if (node_is_enabled(above))
			continue;

		report(REPORT_PROBLEM, "%s is on a bus that is switched off.", name);
		report(REPORT_CURE, "Switch %s on, with its own overlay or dtparam, and reboot.",
		       node_name(above));
		return;
	}

	if (!strcmp(bus, DEVICE_TREE) || node_device(bus, BUSES)) {
		report_no_device(name);
		return;
	}

	report(REPORT_PROBLEM, "%s is on a bus that has no driver.", name);
	report(REPORT_CURE, "Load the module for %s; 'dmesg' shows if it has failed.",
	       *file_attr(bus, "compatible") ? file_attr(bus, "compatible") : node_name(bus));
}

/* Return: what the device is waiting for, which may be "", or NULL if it is not. */
static const char *deferred_reason(const char *device)
{
	char *text = file_read(DEFERRED, NULL), *line;
	const char *name = base_name(device);

	if (!text && !strcmp(file_attr(device, "waiting_for_supplier"), "1"))
		return "";
	if (!text)
		return klog_last(heap_printf(" %s: deferred probe pending", name));

	while ((line = file_next_line(&text)))
		if (!strcmp(strsep(&line, "\t"), name))
			return line ?: "";

	return NULL;
}

static void report_no_answer(const char *name)
{
	report(REPORT_CURE, "Check its power, SDA and SCL, and that addr has its 0x. %s",
	       "Then look for it, correct addr, and reboot:");
	report(REPORT_CODE, "sudo lcdctl doctor --scan %.*s", (int)strcspn(name, "-"), name);
}

static void report_failed_probe(const char *device, const char *module)
{
	const char *name = base_name(device), *wait = deferred_reason(device);
	const char *line = klog_last(heap_printf("%s %s: error -", module, name));

	if (wait) {
		report(REPORT_PROBLEM, "%s is waiting for another device.", name);
		if (*wait)
			report(REPORT_LOG, "%s", wait);
		report(REPORT_CURE, "Load the driver for its pins, its supply or its backlight.");
		return;
	}

	report(REPORT_PROBLEM, "%s is not bound to %s.", name, module);
	if (line)
		report(REPORT_LOG, "%s", line);

	if (line && strstr(line, "no answer at"))
		report_no_answer(name);
	else if (!line || !report_cure(line))
		report_no_reason();
}

/* A device bound to another driver gets only a note: displays_check() has the cure. */
void binding_check(const struct node *node, bool have_driver)
{
	const char *bus, *module, *driver;

	if (!node->device) {
		check_bus(node->path);
		return;
	}

	bus = base_name(file_resolve(node->device, "subsystem"));
	module = heap_printf("textlcd-%s", strcmp(bus, "platform") ? bus : "gpio");
	driver = base_name(file_resolve(node->device, "driver"));

	if (*driver && strcmp(driver, module))
		report(REPORT_NOTE, "The driver %s holds %s.", driver, base_name(node->device));
	else if (!*driver && have_driver && modules_check_loaded(module, base_name(node->device)))
		report_failed_probe(node->device, module);
}
