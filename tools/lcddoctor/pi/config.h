/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_CONFIG_H
#define LCDDOCTOR_CONFIG_H

#include <stdbool.h>
#include <stddef.h>

#include "filter.h"

/* The firmware ignores the rest of a line. */
#define CONFIG_MAX_LINE	98

/**
 * struct config_line - a line of config.txt, or of a file that it includes
 * @where: "FILE, line N"
 * @text: all of it
 * @key: what comes before the first '='
 * @value: what comes after it; a '#' starts a comment only at the start of a line
 * @applies: whether the firmware uses it
 * @filter: the [section] responsible, unless it is APPLIES_ALWAYS
 */
struct config_line {
	const char *where, *text, *key, *value;
	enum applies applies;
	const char *filter;
};

/**
 * struct config - what the firmware will read at the next boot
 * @folder: the folder of the firmware's partition, or NULL if there is none
 * @overlays: what the firmware puts before an overlay's file name
 * @any_boot: every [section] counts as true
 * @lines: in the order that it meets them
 * @count: their number
 * @bytes: the size of the files that they come from
 * @partial: some file could not be read, which has been reported
 */
struct config {
	const char *folder, *overlays;
	bool any_boot;
	struct config_line *lines;
	size_t count, bytes;
	bool partial;
};

void config_read(struct config *config);
void config_read_any_boot(struct config *config, const char *root);
bool config_os_has_overlays(const struct config *config, const char *os_prefix, const char *prefix);
bool config_is_overlay(const struct config_line *line);
bool config_is_param(const struct config_line *line);
void config_report_line(const char *text);

#endif
