// SPDX-License-Identifier: GPL-2.0-only
/* The commands that read and write cells. */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "args.h"
#include "cells.h"
#include "decode.h"
#include "device.h"
#include "fail.h"
#include "input.h"

void cmd_read(char **args)
{
	char text[256];
	ssize_t len;

	device_info();	/* so as not to copy out some other kind of file */
	while ((len = read(device_fd(false), text, sizeof(text))) > 0)
		fwrite(text, 1, len, stdout);
	if (len < 0)
		fail(EXIT_FAILURE, "%s: %s", device, strerror(errno));
}

void cmd_cells(char **args)
{
	struct textlcd_info info = device_info();
	struct textlcd_cells cells = { .rows = info.rows, .cols = info.line_cols };
	unsigned int i;

	device_query(TEXTLCD_GET_CELLS, &cells);
	for (i = 0; i < cells.rows * cells.cols; i++)
		printf("%02x%c", cells.codes[i], (i + 1) % cells.cols ? ' ' : '\n');
}

static void warn_of_utf8(const void *codes, size_t len)
{
	if (looks_like_utf8(codes, len))
		warnx("taking what looks like UTF-8 as ROM codes; for text, use lcdctl show");
}

void cmd_put(char **args)
{
	bool hex = !strcmp(args[0], "--hex");
	struct textlcd_cells cells = { .rows = 1 };
	struct textlcd_info info;
	size_t len;

	if (hex != !!args[3])
		usage_error();
	args += hex;

	if (!hex)
		warn_of_utf8(args[2], strlen(args[2]));

	info = device_info();
	cells.row = parse_number("row", args[0], 0, info.rows - 1);
	cells.col = parse_number("column", args[1], 0, info.line_cols - 1);
	len = hex ? parse_hex(args[2], cells.codes, sizeof(cells.codes)) : strlen(args[2]);
	if (len > info.line_cols - cells.col)
		fail(EXIT_USAGE, "%zu codes do not fit: %u columns are left from column %u", len,
		     info.line_cols - cells.col, cells.col);
	if (!len)
		return;

	if (!hex)
		memcpy(cells.codes, args[2], len);
	cells.cols = len;
	device_change(TEXTLCD_PUT_CELLS, &cells, NULL);
}

void cmd_frame(char **args)
{
	struct textlcd_info info = device_info();
	struct textlcd_cells cells = { .rows = info.rows, .cols = info.line_cols };
	unsigned int row = 0, col = 0;
	struct input in;
	int c;

	input_open(&in, args[0] ? args[0] : "-");
	if (!in.utf16)
		warn_of_utf8(in.bytes + in.pos, in.len - in.pos);
	memset(cells.codes, ' ', sizeof(cells.codes));
	while ((c = input_next(&in)) != EOF) {
		if (c == '\n') {
			row++;
			col = 0;
		} else if (row < cells.rows && col < cells.cols) {
			cells.codes[row * cells.cols + col++] = c;
		} else if (c != ' ') {
			input_error(&in, "the display holds %u rows of %u codes", cells.rows,
				    cells.cols);
		}
	}
	device_change(TEXTLCD_PUT_CELLS, &cells, NULL);
}

/* Return: how the pattern looks in each ROM that @controller can have. */
static const char *rom_test_key(const char *controller)
{
	if (!strcmp(controller, "st7032"))
		return "  ¥ → イ á   rom=st7032-0d  (yen, arrow, katakana i, a acute)";
	if (!strcmp(controller, "ssd1311"))
		return "  Ö ü Φ ↓    rom=us2066-a   (O umlaut, u umlaut, phi, arrow)\n"
		       "  \\ ~ ş à    rom=us2066-b   (backslash, tilde, s cedilla, a grave)\n"
		       "  ¥ → イ á   rom=us2066-c   (yen, arrow, katakana i, a acute)";
	if (!strcmp(controller, "ws0010"))
		return "  ¥ → イ α   rom=ws0010-ft0 (yen, arrow, katakana i, alpha)\n"
		       "  ¥ → ĳ α    rom=ws0010-ft1 (yen, arrow, ij, alpha)\n"
		       "  ¢ ↵ б Д    rom=ws0010-ft2 (cent, return, Cyrillic be and De)\n"
		       "  \\ ~ ° β    rom=ws0010-ft3 (backslash, tilde, degree, beta)";

	return "  ¥ → イ α   rom=a00        (yen, arrow, katakana i, alpha)\n"
	       "  \\ ~ ² à    rom=a02        (backslash, tilde, raised 2, a grave)\n"
	       "  \\ ~ ° β    rom=st7066-0b  (backslash, tilde, degree, beta)\n"
	       "  ? ↵ б Д    rom=cyrillic   (any symbol, return, Cyrillic be and De)";
}

void cmd_rom_test(char **args)
{
	struct textlcd_cells cells = { .rows = 1, .cols = 4, .codes = { 0x5c, 0x7e, 0xb2, 0xe0 } };
	struct textlcd_info info = device_info();

	if (info.cols < cells.cols)
		fail(EXIT_FAILURE, "the pattern needs %u columns", cells.cols);

	device_change(TEXTLCD_CLEAR, NULL, NULL);
	device_change(TEXTLCD_PUT_CELLS, &cells, NULL);
	puts("The display shows four symbols. Find them here, and give the overlay that rom:");
	puts(rom_test_key(info.controller));
	puts("  others     rom=ascii      (uses only what all of the known ROMs share)");
}
