// SPDX-License-Identifier: GPL-2.0-only
/* Reads config.txt as a Raspberry Pi's firmware does. See also packaging/firmware-overlays.sh. */

#include <errno.h>
#include <string.h>

#include "config.h"
#include "file.h"
#include "report.h"

/* In all files together, and some fifty times the usual. */
#define MAX_BYTES	65536

/* A file that is being read, and the one that included it. */
struct source {
	const char *name;
	const struct source *outer;
};

static void read_source(struct config *config, const struct source *source,
			struct filters *filters);

static const char *without_comment(const char *value)
{
	const char *mark = strstr(value, " #");
	char *text;

	if (!mark)
		mark = strstr(value, "\t#");
	if (!mark)
		return value;
	text = heap_printf("%.*s", (int)(mark - value), value);

	return file_next_line(&text);
}

static void add_line(struct config *config, const char *where, const char *text,
		     const struct filters *filters)
{
	size_t key_len = strcspn(text, "=");
	struct config_line line = {
		.where = where,
		.text = text,
		.key = heap_printf("%.*s", (int)key_len, text),
		.value = without_comment(text + key_len + !!text[key_len]),
	};

	line.applies = filters_evaluate(filters, &line.filter);
	config->lines = heap_resize(config->lines, config->count + 1, sizeof(line));
	config->lines[config->count++] = line;
}

static void include(struct config *config, const struct source *outer, const char *name,
		    struct filters *filters)
{
	const struct source source = { name, outer };
	const char *blocker;

	for (; outer; outer = outer->outer)
		if (!strcmp(outer->name, name))
			return;

	if (filters_evaluate(filters, &blocker) != APPLIES_NEVER)
		read_source(config, &source, filters);
}

static void read_source(struct config *config, const struct source *source,
			struct filters *filters)
{
	const char *path = heap_printf("%s/%s", config->folder, source->name);
	unsigned int number;
	char *text, *line;
	size_t len = 0;

	text = file_read(path, &len);
	if (!text && errno != ENOENT) {
		report_unreadable(path, errno);
		config->partial = true;
	}
	if (len > MAX_BYTES - config->bytes) {
		report(REPORT_UNSEEN, "%s: no more than %d bytes are read.", path, MAX_BYTES);
		config->partial = true;
		return;
	}
	config->bytes += len;

	for (number = 1; (line = file_next_line(&text)); number++) {
		if (*line == '[')
			filters_add(filters, line);
		else if (!strncmp(line, "include ", 8) || !strncmp(line, "include\t", 8))
			include(config, source, line + 8 + strspn(line + 8, " \t"), filters);
		else if (*line)
			add_line(config, heap_printf("%s, line %u", path, number), line, filters);
	}
}

/* The last line wins. An APPLIES_MAYBE line counts if /chosen shows that this boot used it. */
static const char *get_setting(const struct config *config, const char *key, const char *value)
{
	const struct config_line *line;
	size_t i;

	for (i = 0; i < config->count; i++) {
		line = &config->lines[i];
		if (strcmp(line->key, key) || line->applies == APPLIES_NEVER)
			continue;
		if (line->applies == APPLIES_ALWAYS ||
		    !strcmp(line->value, file_attr(DEVICE_TREE "/chosen", key)))
			value = line->value;
	}

	return value;
}

/* An os_prefix counts only if its overlays have a README. */
static const char *find_overlays(const struct config *config)
{
	bool upstream = !strcmp(get_setting(config, "upstream_kernel", "0"), "1");
	const char *os = get_setting(config, "os_prefix", upstream ? "upstream/" : "");
	const char *prefix = get_setting(config, "overlay_prefix", "overlays/");

	if (!file_exists(heap_printf("%s/%s%sREADME", config->folder, os, prefix)))
		os = "";

	return heap_printf("%s/%s%s", config->folder, os, prefix);
}

/* Where there is a /boot/firmware, /boot/config.txt is only a note that says so. */
static const char *find_firmware(void)
{
	if (file_exists("/boot/firmware/config.txt") || errno == EACCES ||
	    file_exists("/boot/firmware/overlays"))
		return "/boot/firmware";
	if (file_exists("/boot/overlays") ||
	    (file_exists("/boot/config.txt") && !file_exists("/boot/firmware")))
		return "/boot";

	return NULL;
}

void config_read(struct config *config)
{
	const struct source top = { "config.txt", NULL };
	struct filters filters = { };

	*config = (struct config){ .folder = find_firmware() };
	if (!config->folder)
		return;

	read_source(config, &top, &filters);
	config->overlays = find_overlays(config);
}

bool config_is_overlay(const struct config_line *line)
{
	return !strcmp(line->key, "dtoverlay") || !strcmp(line->key, "device_tree_overlay");
}

bool config_is_param(const struct config_line *line)
{
	return !strcmp(line->key, "dtparam") || !strcmp(line->key, "device_tree_param");
}

/* Print a line for config.txt, continued on dtparam= lines if it is too long. */
void config_report_line(const char *text)
{
	const char *key = "";
	size_t len, next;

	for (; *text; text += len + !!text[len], key = "dtparam=") {
		for (len = strcspn(text, ","); text[len]; len = next) {
			next = len + 1 + strcspn(text + len + 1, ",");
			if (strlen(key) + next > CONFIG_MAX_LINE)
				break;
		}
		report(REPORT_CODE, "%s%.*s", key, (int)len, text);
	}
}
