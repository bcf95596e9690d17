// SPDX-License-Identifier: GPL-2.0-only
/* Does config.txt ask for a display, and has the firmware done as it asks? */

#include <string.h>

#include "boot.h"
#include "config.h"
#include "file.h"
#include "overlay.h"
#include "params.h"
#include "report.h"
#include "spelling.h"

static void check_form(const struct config_line *line)
{
	const char *bare = heap_printf("%s=%s", line->key, line->value);

	if (strlen(bare) > CONFIG_MAX_LINE) {
		report(REPORT_PROBLEM, "%s is over %d characters, so the firmware ignores '%s'.",
		       line->where, CONFIG_MAX_LINE, bare + CONFIG_MAX_LINE);
		report(REPORT_CURE, "Split it like this, and reboot:");
		config_report_line(bare);
	}
	if (strlen(line->text) > strlen(bare))
		report(REPORT_NOTE, "%s ends in a comment, which should have a line of its own.",
		       line->where);
}

/* As "dtoverlay = textlcd-i2c" or "dt_overlay=textlcd-i2c". */
static void check_key(const struct config_line *line)
{
	const char *name = strstr(line->text, "textlcd-");
	const char *key = heap_printf("%.*s", (int)strcspn(line->text, "=: \t"), line->text);

	if (!name || *key == '#' ||
	    !(name == line->text || spelling_is_near(key, "dtoverlay") || config_is_param(line)))
		return;

	report(REPORT_PROBLEM, "%s loads no overlay: '%s'.", line->where, line->text);
	report(REPORT_CURE, "Write it like this, and reboot:");
	config_report_line(heap_printf("dtoverlay=%s", name));
}

/* Return: the first overlay of ours that loads, or an empty one. */
static struct overlay find_ours(const struct config *config)
{
	struct overlay overlay;
	size_t i;

	for (i = 0; i < config->count; i++) {
		if (!config_is_overlay(&config->lines[i]) ||
		    config->lines[i].applies == APPLIES_NEVER)
			continue;

		overlay_load(&overlay, config, &config->lines[i]);
		if (overlay.ours && !overlay.error)
			return overlay;
	}

	return (struct overlay){ };
}

static void check_overlay(const struct config *config, const struct overlay *overlay)
{
	overlay_check_file(overlay, config);
	check_form(overlay->line);
	if (!overlay->error)
		params_check(overlay->line, overlay->parameters, overlay);
}

/* Return: how many lines are sure to ask for a display. */
static size_t check_lines(const struct config *config)
{
	struct overlay scope = { }, ours = find_ours(config);
	size_t asked = 0, i;

	for (i = 0; i < config->count; i++) {
		const struct config_line *line = &config->lines[i];

		if (line->applies == APPLIES_NEVER)
			continue;

		if (config_is_overlay(line)) {
			overlay_load(&scope, config, line);
			if (scope.ours) {
				check_overlay(config, &scope);
				asked += line->applies == APPLIES_ALWAYS;
			}
			ours = scope.ours && !scope.error ? scope : ours;
		} else if (!config_is_param(line) || !strncmp(line->value, "textlcd-", 8)) {
			check_key(line);
		} else if (scope.ours) {
			check_form(line);
			if (!scope.error)
				params_check(line, line->value, &scope);
		} else if (!scope.error || !*scope.name) {
			params_check_strays(line, &scope, &ours);
		}
	}

	return asked;
}

/* Return: whether a line for a display is commented out or filtered out, which is then reported. */
static bool report_inactive_line(const struct config *config)
{
	const struct config_line *line, *comment = NULL;
	size_t i;

	for (i = 0; i < config->count; i++) {
		line = &config->lines[i];
		if (!strstr(line->text, "dtoverlay=textlcd-"))
			continue;

		if (*line->text == '#') {
			comment = line;
		} else if (line->applies != APPLIES_ALWAYS) {
			report(REPORT_PROBLEM, "%s is under %s, which this machine %s.",
			       line->where, line->filter,
			       line->applies == APPLIES_NEVER ? "skips" : "may have skipped");
			report(REPORT_CURE, "Put a line [all] above it, and reboot.");
			return true;
		}
	}

	if (comment) {
		report(REPORT_PROBLEM, "%s, the line for a display, is a comment.", comment->where);
		report(REPORT_CURE, "Take away its '#', and reboot.");
	}

	return comment;
}

static bool report_wrong_file(const struct config *config)
{
	char *text = strcmp(config->folder, "/boot") ? file_read("/boot/config.txt", NULL) : NULL;
	const char *line;

	while ((line = file_next_line(&text))) {
		if (strncmp(line, "dtoverlay=textlcd-", 18))
			continue;

		report(REPORT_PROBLEM, "The firmware does not read /boot/config.txt.");
		report(REPORT_CURE, "Move this to %s/config.txt, and reboot:", config->folder);
		config_report_line(line);
		return true;
	}

	return false;
}

static void report_no_line(const struct config *config)
{
	if (report_wrong_file(config) || report_inactive_line(config))
		return;

	report(REPORT_PROBLEM, "%s/config.txt has no dtoverlay= line for a display.",
	       config->folder);
	report(REPORT_CURE, "Add [all] and the line for your module at its end, and reboot. %s",
	       "displays.rst in the manual has them all; the usual ones are:");
	report(REPORT_CODE, "dtoverlay=textlcd-i2c");
	report(REPORT_CODE, "dtoverlay=textlcd-gpio");
	report(REPORT_MORE, "On I2C, 'sudo lcdctl doctor --scan 1' suggests one.");
}

static void report_not_applied(size_t asked, size_t applied)
{
	report(REPORT_PROBLEM, "config.txt asks for %zu display%s, but this boot has %zu.", asked,
	       asked == 1 ? "" : "s", applied);
	report(REPORT_CURE, "Reboot. If you have, 'sudo vclog -m' shows the firmware's reason.");
	if (asked > 1)
		report(REPORT_MORE, "The lines must differ in pin_en, cs, addr or bus.");
}

/* @applied counts the nodes in the running system that our overlays can have made. */
void boot_check(size_t applied, bool any_display)
{
	unsigned int problems = report_count(REPORT_PROBLEM);
	struct config config;
	size_t asked;

	config_read(&config);
	if (!config.folder) {
		if (strstr(file_attr(DEVICE_TREE, "model"), "Raspberry Pi"))
			report(REPORT_UNSEEN, "config.txt: is the boot partition mounted?");
		return;
	}

	asked = check_lines(&config);
	if (report_count(REPORT_PROBLEM) > problems)
		return;

	if (asked > applied)
		report_not_applied(asked, applied);
	else if (!any_display && !config.partial)
		report_no_line(&config);
}
