// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl doctor: follows a display from the module and config.txt to its file in
 * /dev, and says what is in the way. It changes nothing.
 */

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../args.h"
#include "../device.h"
#include "binding.h"
#include "boot.h"
#include "displays.h"
#include "doctor.h"
#include "klog.h"
#include "modules.h"
#include "nodes.h"
#include "report.h"
#include "scan.h"

static void check_system(void)
{
	struct strings displays = displays_find();
	struct nodes nodes = nodes_find();
	size_t applied = 0, i;
	bool have_driver;

	if (nodes.count)
		klog_read();
	have_driver = modules_check_core();

	for (i = 0; i < nodes.count; i++)
		applied += nodes.at[i].path && !nodes.at[i].plain;
	boot_check(applied, nodes.count || displays.count);

	for (i = 0; i < nodes.count; i++)
		binding_check(&nodes.at[i], have_driver);
	displays_check(&displays, device);

	if (!displays.count && !report_count(REPORT_PROBLEM)) {
		report(REPORT_PROBLEM, "The kernel has been told of no display for textlcd.");
		report(REPORT_CURE, "On a Pi, add a dtoverlay= line to config.txt. %s %s",
		       "Elsewhere see \"Device tree properties\" in overlays.rst, or for I2C",
		       "\"Without a device tree\" in displays.rst.");
	}
}

void cmd_doctor(char **args)
{
	unsigned int problems;

	if (!args[0])
		check_system();
	else if (!strcmp(args[0], "--scan") && args[1])
		scan_bus(parse_number("bus", args[1], 0, INT_MAX));
	else
		usage_error();

	problems = report_count(REPORT_PROBLEM);
	if (problems)
		fail(EXIT_FAILURE, "%u problem%s found", problems, problems == 1 ? "" : "s");
	if (!args[0])
		printf("No problem found%s. If the glass looks wrong, see troubleshooting.rst.\n",
		       report_count(REPORT_UNSEEN) ? " in what could be seen" : "");
}
