// SPDX-License-Identifier: GPL-2.0-only
/* Is a display that is bound also being reached? */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "file.h"
#include "health.h"
#include "klog.h"
#include "report.h"

/* The driver tries a dead bus again within 5 s. */
#define WATCH_MS	6000
#define STEP_MS		100

/* Notes, not problems: the display still works, and the message may be from an earlier probe. */
static const struct {
	const char *start, *advice;
} warnings[] = {
	{ "the busy flag does not work",
	  "R/W is not connected, or a level shifter works one way only." },
	{ "the display cannot be read",
	  "Take out read_enable, unless R/W is meant to be connected." },
	{ "text for ",
	  "Pass such text through 'iconv -f latin1' or 'iconv -f utf-16'." },
};

static unsigned long count_errors(const char *display)
{
	return strtoul(file_attr(display, "bus_errors"), NULL, 10);
}

/* Return: the count as soon as it has changed, or at the end of the watch. */
static unsigned long watch_errors(const char *display, unsigned long before)
{
	unsigned long now = before;
	unsigned int ms;

	for (ms = 0; ms < WATCH_MS && now == before; ms += STEP_MS) {
		usleep(STEP_MS * 1000);
		now = count_errors(display);
	}

	return now;
}

static void report_rising(const char *display, const char *device, unsigned long errors)
{
	const char *line = klog_last(heap_printf(" %s: bus error", device));

	report(REPORT_PROBLEM, "/dev/%s has had %lu bus errors, and the count is rising.",
	       base_name(display), errors);
	if (line)
		report(REPORT_LOG, "%s", line);
	report(REPORT_CURE, "Check its power and wires. The picture returns by itself.");

	if (strcmp(file_attr(display, "wiring"), "i2c"))
		return;
	if (!strcmp(file_attr(display, "controller"), "st7032"))
		report(REPORT_MORE, "See also \"A weak acknowledge\" in displays.rst.");
	report(REPORT_MORE, "If it has never worked, addr may be wrong:");
	report(REPORT_CODE, "sudo lcdctl doctor --scan %.*s", (int)strcspn(device, "-"), device);
}

static void report_warnings(const char *display, const char *device)
{
	const char *line;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(warnings); i++) {
		line = klog_last(heap_printf(" %s: %s", device, warnings[i].start));
		if (line) {
			report(REPORT_NOTE, "/dev/%s: %s", base_name(display), warnings[i].advice);
			report(REPORT_LOG, "%s", line);
		}
	}
}

/* @display is its folder in /sys/class/misc. */
void health_check(const char *display)
{
	const char *device = base_name(file_resolve(display, "device"));
	const char *label = file_attr(display, "label");
	unsigned long before = count_errors(display);
	unsigned long now = before ? watch_errors(display, before) : 0;

	if (now > before) {
		report_rising(display, device, now);
		return;
	}

	report(REPORT_OK, "/dev/%s is %s%s: %sx%s, %s, %s.", base_name(display), device,
	       *label ? heap_printf(" (%s)", label) : "", file_attr(display, "columns"),
	       file_attr(display, "rows"), file_attr(display, "controller"),
	       file_attr(display, "wiring"));
	if (before)
		report(REPORT_NOTE, "It has had %lu bus errors, but none in the last %d seconds.",
		       before, WATCH_MS / 1000);
	report_warnings(display, device);
}
