// SPDX-License-Identifier: GPL-2.0-only
/* The command that has the driver scroll a row. */

#include <stdlib.h>
#include <string.h>

#include "args.h"
#include "device.h"
#include "fail.h"
#include "marquee.h"
#include "place.h"

static const char too_long[] = "the text is too long: a marquee holds 256 characters";

/* The driver would show tabs and line ends as custom glyphs. */
static void set_text(struct textlcd_marquee *marquee, const char *text)
{
	for (; text[strspn(text, "\r\n")]; text++) {
		if (text[0] == '\r' && text[1] == '\n')
			continue;
		if (marquee->len == sizeof(marquee->text))
			fail(EXIT_USAGE, "%s", too_long);
		marquee->text[marquee->len++] = strchr("\t\r\n", *text) ? ' ' : *text;
	}

	/* A len of 0 would stop the marquee and leave its old text, so send a blank. */
	if (!marquee->len)
		marquee->text[marquee->len++] = ' ';
}

void cmd_marquee(char **args)
{
	struct textlcd_marquee marquee = { .step_ms = DEFAULT_STEP_MS };
	struct place_options options = { 0 };
	struct textlcd_info info;
	struct place place;
	const char *value;

	for (;;) {
		if (take_option(&args, "--step", &value))
			marquee.step_ms = parse_number("step", value, TEXTLCD_MIN_MARQUEE_MS,
						       TEXTLCD_MAX_MARQUEE_MS);
		else if (take_option(&args, "--rest", &value))
			marquee.rest_ms = parse_number("rest", value, 0, TEXTLCD_MAX_MARQUEE_MS);
		else if (!take_place_option(&args, &options))
			break;
	}
	if (!args[0] || !strncmp(args[0], "--", 2) || (args[1] && args[2]))
		usage_error();

	info = device_info();
	place = parse_place(&info, args[0], 1, &options);
	marquee.row = place.row;
	marquee.col = place.col;
	if (options.width)
		marquee.cols = place.cols;
	if (args[1])
		set_text(&marquee, args[1]);
	device_change(TEXTLCD_SET_MARQUEE, &marquee, too_long);
}
