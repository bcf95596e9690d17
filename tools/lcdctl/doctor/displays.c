// SPDX-License-Identifier: GPL-2.0-only
/* Do the files in /dev lead to textlcd's displays? None of them is opened. */

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "access.h"
#include "displays.h"
#include "file.h"
#include "health.h"
#include "report.h"

#define NAMES	"{lcd,lcd[0-9]*}"

static bool is_ours(const char *display)
{
	return !strncmp(base_name(file_resolve(display, "device/driver")), "textlcd-", 8);
}

/* Return: their folders in sysfs. */
struct strings displays_find(void)
{
	struct strings all = file_glob("/sys/class/misc/" NAMES), ours = { };
	size_t i;

	for (i = 0; i < all.count; i++)
		if (is_ours(all.at[i]))
			strings_add(&ours, all.at[i]);

	return ours;
}

/* Return: the folder in sysfs of what a device file leads to, or "". */
static const char *sysfs_dir(const struct stat *st)
{
	if (!S_ISCHR(st->st_mode))
		return "";

	return file_resolve("/sys/dev/char",
			   heap_printf("%u:%u", major(st->st_rdev), minor(st->st_rdev)));
}

static void check_ordinary_files(void)
{
	struct strings files = file_glob("/dev/" NAMES);
	struct stat st;
	size_t i;

	for (i = 0; i < files.count; i++) {
		if (stat(files.at[i], &st) || !S_ISREG(st.st_mode))
			continue;

		report(REPORT_PROBLEM, "%s is an ordinary file, %s", files.at[i],
		       "made by writing to it before the display was there.");
		report(REPORT_CURE, "Have the writer wait for the device. Remove it, and reboot:");
		report(REPORT_CODE, "sudo rm %s", files.at[i]);
	}
}

static void check_file(const char *display)
{
	const char *path = heap_printf("/dev/%s", base_name(display));
	struct stat st = { };

	if (!stat(path, &st) && S_ISREG(st.st_mode))
		return;

	if (strcmp(sysfs_dir(&st), file_resolve(display, "."))) {
		report(REPORT_PROBLEM, "The driver has made %s, but %s.", path,
		       st.st_mode ? "something else is in its place" : "it is not there");
		report(REPORT_CURE, "Reboot. In a container, pass the device in.");
	} else if (access(path, R_OK | W_OK)) {
		access_report_denied(path, &st);
	} else {
		health_check(display);
	}
}

static void report_stock_driver(const char *selected)
{
	report(REPORT_PROBLEM, "The kernel's own hd44780 driver has %s.", selected);
	report(REPORT_CURE, "Use one of textlcd's overlays in place of the Pi's. %s",
	       "Or, unless hd44780 is built in, run this and reboot:");
	report(REPORT_CODE, "echo 'blacklist hd44780' | sudo tee /etc/modprobe.d/textlcd.conf");
}

/* The display that lcdctl would use. */
static void check_selected(const struct strings *displays, const char *selected)
{
	struct stat st = { };
	bool exists = !stat(selected, &st);

	if (exists && *sysfs_dir(&st) && is_ours(sysfs_dir(&st)))
		return;

	if (!strcmp(base_name(sysfs_dir(&st)), "lcd") &&
	    file_glob("/sys/bus/platform/drivers/hd44780/*/driver").count) {
		report_stock_driver(selected);
	} else if (displays->count && !report_count(REPORT_PROBLEM)) {
		report(REPORT_PROBLEM, "%s %s.", selected,
		       exists ? "is not one of textlcd's displays" : "does not exist");
		report(REPORT_CURE, "Use another name.");
	} else {
		return;
	}

	if (displays->count)
		report(REPORT_MORE, "textlcd has /dev/%s; give lcdctl that with -d.",
		       base_name(displays->at[0]));
}

void displays_check(const struct strings *displays, const char *selected)
{
	size_t i;

	check_ordinary_files();
	for (i = 0; i < displays->count; i++)
		check_file(displays->at[i]);
	check_selected(displays, selected);
}
