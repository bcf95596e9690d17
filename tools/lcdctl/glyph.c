// SPDX-License-Identifier: GPL-2.0-only
/* The glyph command: custom glyphs from numbers or from a drawing, and back. */

#include <stdio.h>
#include <string.h>

#include "args.h"
#include "device.h"
#include "glyph.h"
#include "glyph-parse.h"
#include "source.h"

static void print_drawing(const __u8 *rows, unsigned int height)
{
	int bit;

	for (; height--; rows++) {
		for (bit = GLYPH_WIDTH - 1; bit >= 0; bit--)
			putchar(*rows >> bit & 1 ? '#' : '.');
		putchar('\n');
	}
}

static void list_glyphs(const struct textlcd_info *info)
{
	struct textlcd_glyphs glyphs = { .mask = (1U << info->glyph_slots) - 1 };
	unsigned int slot, row;

	device_query(TEXTLCD_GET_GLYPHS, &glyphs);
	for (slot = 0; slot < info->glyph_slots; slot++) {
		printf("%u ", slot);
		for (row = 0; row < info->glyph_height; row++)
			printf("%02x", glyphs.rows[slot][row]);
		puts(glyphs.defined >> slot & 1 ? " defined" : " automatic");
	}
}

void cmd_glyph(char **args)
{
	const char *slot_text = NULL, *rows = NULL, *path = NULL;
	struct textlcd_glyphs glyphs = { 0 };
	struct textlcd_info info;
	bool decimal = false;
	struct source src;
	int slot;

	for (; *args; args++) {
		if (!strcmp(*args, "--decimal"))
			decimal = true;
		else if (!slot_text)
			slot_text = *args;
		else if (rows || path)
			usage_error();
		else if (!strcmp(*args, "--file") && args[1])
			path = *++args;
		else if (strncmp(*args, "--", 2))
			rows = *args;
		else
			usage_error();
	}
	if (decimal && !rows && !path)
		usage_error();

	info = device_info();
	if (!slot_text) {
		list_glyphs(&info);
		return;
	}

	slot = parse_number("slot", slot_text, 0, info.glyph_slots - 1);
	glyphs.mask = 1U << slot;
	if (!rows && !path) {
		device_query(TEXTLCD_GET_GLYPHS, &glyphs);
		print_drawing(glyphs.rows[slot], info.glyph_height);
		return;
	}

	src = path ? source_from_file(path) : source_from_argument("the glyph", rows);
	glyph_parse(&src, decimal, glyphs.rows[slot], info.glyph_height);
	source_free(&src);
	device_change(TEXTLCD_SET_GLYPHS, &glyphs, NULL);
}
