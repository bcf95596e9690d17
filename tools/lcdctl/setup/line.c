// SPDX-License-Identifier: GPL-2.0-only
/* Reads and writes the line that describes a display, without looking at the machine. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "line.h"
#include "spec.h"

#define MAX_LINE	2000
#define MAX_VALUE	255

/* Return: whether the parameter's value is an adapter, a chip or a pin of this machine. */
bool line_names_host_device(const struct line *line, const char *name)
{
	const struct param *param = param_find(line->overlay, name);

	if (!param)
		return !strcmp(name, "chip");

	return param->type == PARAM_GPIO ||
	       (param->property && !strcmp(param->property, BUS_PROPERTY));
}

static const char *unknown_overlay(const char *name)
{
	const struct overlay *overlay;
	struct strings names = { };

	for (overlay = overlays; overlay->name; overlay++)
		if (strcmp(overlay->bus, "spi"))
			strings_add(&names, overlay->name);

	return heap_printf("unknown overlay '%s'; use one of %s", name, strings_join(&names));
}

/* Return: the overlay's parameters, and "chip" if one of them is a pin of the host. */
static struct strings param_names(const struct overlay *overlay)
{
	const struct param *param = NULL;
	struct strings names = { };

	while ((param = param_next(overlay, param))) {
		if (param->type == PARAM_GPIO)
			strings_add_once(&names, "chip");
		strings_add_once(&names, param->name);
	}

	return names;
}

static const char *check_setting(const struct line *line, const char *setting)
{
	const char *name = setting_name(setting), *value = setting_value(setting);
	const struct param *param = param_find(line->overlay, name);
	struct strings names = param_names(line->overlay), choices;

	if (!strings_has(&names, name))
		return heap_printf("%s has no parameter '%s'; it has %s", line->overlay->name, name,
				   strings_join(&names));
	if (param && param->property && !strcmp(param->property, PWM_PROPERTY))
		return heap_printf("%s needs a device tree; try the display with pin_bl", name);
	if (strlen(value) > MAX_VALUE)
		return heap_printf("the value of %s is longer than %d bytes", name, MAX_VALUE);
	if (line_names_host_device(line, name))
		return *value && strchr(setting, '=') ? NULL :
		       heap_printf("%s needs a value", name);
	/* In a device tree, a GPIO's other flags would come with a larger number. */
	if (param_accepts(param, value) &&
	    (param->type != PARAM_GPIO_FLAGS || strtoul(value, NULL, 0) <= 1))
		return NULL;

	choices = param_choices(param);
	if (!choices.count)
		strings_add(&choices, param->type == PARAM_NUMBER ? "a number" : "on or off");

	return heap_printf("%s cannot be '%s'; use %s", name, value, strings_join(&choices));
}

/* Return: NULL, or what is wrong with @text. */
const char *line_parse(const char *text, struct line *line)
{
	const char *name, *error = NULL;
	size_t i;

	if (strlen(text) > MAX_LINE)
		return heap_printf("the line is longer than %d bytes", MAX_LINE);
	for (i = 0; text[i]; i++)
		if (iscntrl((unsigned char)text[i]))
			return "the line has a control character in it";

	if (starts_with(text, "dtoverlay="))
		text += strlen("dtoverlay=");
	name = string_before(text, ",:");
	text += strlen(name);
	line->overlay = overlay_find(name);
	line->settings = strings_split(text + !!*text, ",");
	if (!line->overlay)
		return unknown_overlay(name);
	if (!strcmp(line->overlay->bus, "spi"))
		return heap_printf("%s is for SPI, which needs a device tree; see overlays.rst",
				   name);

	for (i = 0; !error && i < line->settings.count; i++)
		error = check_setting(line, line->settings.at[i]);

	return error;
}

/* Return: the last value that the parameter is given, or NULL. */
const char *line_get(const struct line *line, const char *name)
{
	return settings_get(&line->settings, name);
}

/* Change the value wherever the parameter is given. */
void line_set(struct line *line, const char *name, const char *value)
{
	size_t i;

	for (i = 0; i < line->settings.count; i++)
		if (!strcmp(setting_name(line->settings.at[i]), name))
			line->settings.at[i] = heap_printf("%s=%s", name, value);
}

const char *line_text(const struct line *line)
{
	const char *text = line->overlay->name;
	size_t i;

	for (i = 0; i < line->settings.count; i++)
		text = heap_printf("%s,%s", text, line->settings.at[i]);

	return text;
}
