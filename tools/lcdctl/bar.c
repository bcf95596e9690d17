// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command that draws a bar graph.
 *
 * A bar is text, made of block elements. So the driver takes the full block from
 * a ROM that has one, shares slots between bars, and frees them afterwards.
 */

#include <err.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "args.h"
#include "bar.h"
#include "device.h"
#include "fail.h"
#include "place.h"

#define CELL_DOTS	5

/* As the driver's font draws them, these are 1 to 5 dots wide. */
static const char *const blocks[CELL_DOTS] = { "▏", "▍", "▌", "▊", "█" };

/* Tools print shares with a percent sign, so one may follow. */
static double parse_amount(const char *what, const char *text)
{
	char *end;
	double value = strtod(text, &end);

	if (end == text || end[*end == '%'] || !isfinite(value))
		fail(EXIT_USAGE, "%s '%s' is not a number such as 42 or 0.5", what, text);

	return value;
}

void cmd_bar(char **args)
{
	struct textlcd_text out = { .rows = 1 };
	struct place_options options = { 0 };
	char *end = (char *)out.text;
	const char *max_text = "100";
	struct textlcd_info info;
	struct place place;
	double value, max;
	int dots;

	while (take_place_option(&args, &options) || take_option(&args, "--max", &max_text))
		continue;
	if (!args[0] || !strncmp(args[0], "--", 2) || !args[1] || args[2])
		usage_error();

	info = device_info();
	place = parse_place(&info, args[0], out.rows, &options);
	value = parse_amount("value", args[1]);
	max = parse_amount("maximum", max_text);
	if (max <= 0)
		fail(EXIT_USAGE, "maximum %g is out of range: use more than 0", max);

	/* Clamp: a refusal would leave the previous value on the display. */
	if (value < 0 || value > max) {
		warnx("%g is beyond the bar, which shows 0 to %g", value, max);
		value = value < 0 ? 0 : max;
	}

	for (dots = value / max * (place.cols * CELL_DOTS) + 0.5; dots > 0; dots -= CELL_DOTS)
		end = stpcpy(end, blocks[(dots < CELL_DOTS ? dots : CELL_DOTS) - 1]);

	out.row = place.row;
	out.col = place.col;
	out.cols = place.cols;
	out.len = end - (char *)out.text;
	device_change(TEXTLCD_PUT_TEXT, &out, NULL);
}
