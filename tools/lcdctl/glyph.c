// SPDX-License-Identifier: GPL-2.0-only
/* The glyph command: custom glyphs from hex or from a drawing, and back. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "args.h"
#include "device.h"
#include "fail.h"
#include "glyph.h"
#include "input.h"

#define WIDTH	5

/* The bottom row is the cursor's, and may be left out. */
static bool is_whole(size_t rows, unsigned int height)
{
	return rows == height || rows == height - 1;
}

static void parse_drawing(const char *path, __u8 *rows, unsigned int height)
{
	unsigned int count = 0, dots = 0;
	struct input in;
	int c;

	input_open(&in, path);
	do {
		c = input_next(&in);
		if (c == '#' || c == '.') {
			if (count == height)
				input_error(&in, "too many rows: a glyph has %u", height);
			rows[count] = rows[count] << 1 | (c == '#');
			dots++;
		} else if (c != '\n' && c != EOF) {
			if (c != ' ' && c != '\t')
				input_error(&in, "draw with # and . only, not byte 0x%02x", c);
		} else if (dots) {
			if (dots != WIDTH)
				input_error(&in, "a row has %u dots, not %u", WIDTH, dots);
			count++;
			dots = 0;
		}
	} while (c != EOF);

	if (!is_whole(count, height))
		input_error(&in, "the glyph ends after %u rows; draw %u or %u", count, height - 1,
			    height);
}

static void parse_rows(const char *text, __u8 *rows, unsigned int height)
{
	size_t count = parse_hex(text, rows, height), i;

	if (!is_whole(count, height))
		fail(EXIT_USAGE, "a glyph is %u or %u hex bytes, not %zu", height - 1, height,
		     count);
	for (i = 0; i < count; i++)
		if (rows[i] >> WIDTH)
			fail(EXIT_USAGE, "row %02x is out of range: use 00 to 1f", rows[i]);
}

static void print_drawing(const __u8 *rows, unsigned int height)
{
	int bit;

	for (; height--; rows++) {
		for (bit = WIDTH - 1; bit >= 0; bit--)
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
	struct textlcd_info info = device_info();
	struct textlcd_glyphs glyphs = { 0 };
	int slot;

	if (!args[0]) {
		list_glyphs(&info);
		return;
	}

	slot = parse_number("slot", args[0], 0, info.glyph_slots - 1);
	glyphs.mask = 1U << slot;
	if (!args[1]) {
		device_query(TEXTLCD_GET_GLYPHS, &glyphs);
		print_drawing(glyphs.rows[slot], info.glyph_height);
		return;
	}

	if (!strcmp(args[1], "--file") != !!args[2])
		usage_error();
	if (args[2])
		parse_drawing(args[2], glyphs.rows[slot], info.glyph_height);
	else
		parse_rows(args[1], glyphs.rows[slot], info.glyph_height);
	device_change(TEXTLCD_SET_GLYPHS, &glyphs, NULL);
}
