// SPDX-License-Identifier: GPL-2.0-only
/* Are the parameters on a line those of its overlay? */

#include <string.h>

#include "file.h"
#include "params.h"
#include "report.h"
#include "spelling.h"

#define BASE_PARAMETERS	DEVICE_TREE "/__overrides__"

/* Cut "name" or "name=value" off @list. Return: the name, or NULL after the last. */
static const char *next_parameter(char **list, const char **value)
{
	const char *name;
	char *item;

	do {
		item = strsep(list, ",");
	} while (item && !*item);

	name = strsep(&item, "=");
	*value = item ?: "on";

	return name;
}

/* Such as "audio". The firmware adds the I2C ones, so __overrides__ may lack them. */
static bool is_base_param(const char *name)
{
	return !strcmp(name, "i2c") || !strcmp(name, "i2c_baudrate") ||
	       !strncmp(name, "i2c_arm", 7) || !strncmp(name, "i2c_vc", 6) ||
	       (*name && file_exists(heap_printf(BASE_PARAMETERS "/%s", name)));
}

static void check_value(const struct config_line *line, const struct dtbo_parameter *parameter,
			const char *value)
{
	struct strings choices;

	if (dtbo_takes(parameter, value, &choices))
		return;

	report(REPORT_PROBLEM, "%s: %s cannot be '%s'.", line->where, parameter->name, value);
	if (choices.count)
		spelling_report_cure(value, &choices);
	else
		report(REPORT_CURE, "Give a number, as 20 or 0x3f, or on or off, and reboot.");
}

static void report_unknown(const struct config_line *line, const struct overlay *overlay,
			   const char *name)
{
	const char *installed = overlay_installed(overlay);
	struct strings names = { };
	bool near = false;
	struct dtbo newer;
	size_t i;

	if (installed && !dtbo_read(&newer, installed) && dtbo_find(&newer, name)) {
		report(REPORT_PROBLEM, "%s: %s is an old copy, without the parameter '%s'.",
		       line->where, overlay->path, name);
		overlay_report_copy(overlay, installed);
		return;
	}

	for (i = 0; i < overlay->dtbo.count; i++) {
		strings_add(&names, overlay->dtbo.parameters[i].name);
		near |= spelling_is_near(name, names.at[i]);
	}

	if (!near && config_is_param(line) && !file_glob(BASE_PARAMETERS "/*").count) {
		report(REPORT_UNSEEN, "%s: whether '%s' is a parameter of the base tree.",
		       line->where, name);
		return;
	}

	report(REPORT_PROBLEM, "%s: %s has no parameter '%s'.", line->where, overlay->name, name);
	spelling_report_cure(name, &names);
}

/* @list is the part of @line that holds parameters. */
void params_check(const struct config_line *line, const char *list, const struct overlay *overlay)
{
	char *rest = heap_printf("%s", list);
	const struct dtbo_parameter *parameter;
	const char *name, *value;

	while ((name = next_parameter(&rest, &value))) {
		parameter = dtbo_find(&overlay->dtbo, name);
		if (parameter)
			check_value(line, parameter, value);
		else if (!is_base_param(name))
			report_unknown(line, overlay, name);
	}
}

/* A dtparam= line belongs to @scope, the overlay above it, but may be meant for @ours. */
void params_check_strays(const struct config_line *line, const struct overlay *scope,
			 const struct overlay *ours)
{
	char *rest = heap_printf("%s", line->value);
	const char *name, *value;

	while ((name = next_parameter(&rest, &value))) {
		if (!dtbo_find(&ours->dtbo, name) || dtbo_find(&scope->dtbo, name) ||
		    is_base_param(name))
			continue;

		report(REPORT_PROBLEM, "%s: '%s' does not reach %s from here.", line->where, name,
		       ours->name);
		report(REPORT_CURE, "Move it straight below dtoverlay=%s, and reboot.", ours->name);
	}
}
