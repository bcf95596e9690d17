// SPDX-License-Identifier: GPL-2.0-only
/* Parses a display's properties, in the form of Documentation/ABI/testing/configfs-textlcd. */

#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "properties.h"

static int textlcd_take_number(char **words, u32 *number)
{
	const char *word = strsep(words, " ");

	return word ? kstrtou32(word, 0, number) : -EINVAL;
}

/* @value is "OFFSET ACTIVE_LOW CHIP". */
static int textlcd_add_gpio(struct textlcd_properties *props, char *name, char *value)
{
	char *suffix = strrchr(name, '-');
	unsigned int i, index = 0;
	u32 offset, active_low;

	if (props->gpio_count == TEXTLCD_MAX_GPIOS)
		return -E2BIG;
	if (!suffix || strcmp(suffix, "-gpios") || textlcd_take_number(&value, &offset) ||
	    textlcd_take_number(&value, &active_low) || !value)
		return -EINVAL;
	/* To gpiolib, an offset of U16_MAX makes the chip's label a line's name. */
	if (offset >= U16_MAX || active_low > 1)
		return -EINVAL;

	*suffix = '\0';
	for (i = 0; i < props->gpio_count; i++)
		index += !strcmp(props->gpios[i].con_id, name);

	props->gpios[props->gpio_count++] = (struct gpiod_lookup){
		.key = value, .chip_hwnum = offset, .con_id = name, .idx = index,
		.flags = active_low ? GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH,
	};

	return 0;
}

static int textlcd_add_numbers(struct textlcd_properties *props, const char *name, char *value)
{
	u32 *cells = props->cells[props->count];
	unsigned int len = 0;

	do {
		if (len == TEXTLCD_MAX_NUMBERS)
			return -E2BIG;
		if (textlcd_take_number(&value, &cells[len++]))
			return -EINVAL;
	} while (value);

	if (!strcmp(name, "reg"))
		props->reg = cells[0];
	props->entries[props->count++] = PROPERTY_ENTRY_U32_ARRAY_LEN(name, cells, len);

	return 0;
}

static int textlcd_add_property(struct textlcd_properties *props, char *line)
{
	char *name = strsep(&line, " ");
	const char *type = strsep(&line, " ");

	if (props->count == TEXTLCD_MAX_PROPERTIES)
		return -E2BIG;

	if (!type) {
		props->entries[props->count++] = PROPERTY_ENTRY_BOOL(name);
		return 0;
	}
	if (!strcmp(type, "gpio"))
		return textlcd_add_gpio(props, name, line);
	if (!strcmp(type, "u32"))
		return textlcd_add_numbers(props, name, line);
	if (strcmp(type, "string") || !line)
		return -EINVAL;

	if (!strcmp(name, "compatible"))
		props->compatible = line;
	props->entries[props->count++] = PROPERTY_ENTRY_STRING(name, line);

	return 0;
}

/* Return: the properties, for kfree(); or -EINVAL, -E2BIG or -ENOMEM. */
struct textlcd_properties *textlcd_properties_parse(const char *text)
{
	size_t size = strlen(text) + 1;
	struct textlcd_properties *props;
	char *rest, *line;
	int ret = 0;

	props = kzalloc(struct_size(props, text, size), GFP_KERNEL);
	if (!props)
		return ERR_PTR(-ENOMEM);

	rest = memcpy(props->text, text, size);
	while (!ret && (line = strsep(&rest, "\n")))
		if (*line)
			ret = textlcd_add_property(props, line);

	if (!ret && !props->compatible)
		ret = -EINVAL;
	if (ret) {
		kfree(props);
		return ERR_PTR(ret);
	}

	return props;
}
