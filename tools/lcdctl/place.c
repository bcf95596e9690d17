// SPDX-License-Identifier: GPL-2.0-only
/* The arguments that say where on the display something goes. */

#include <string.h>

#include "args.h"
#include "fail.h"
#include "place.h"

bool take_place_option(char ***args, struct place_options *options)
{
	return take_option(args, "--col", &options->col) ||
	       take_option(args, "--width", &options->width);
}

/* @rows is the height of what is drawn. Without --col and --width, it gets the whole width. */
struct place parse_place(const struct textlcd_info *info, const char *row, unsigned int rows,
			 const struct place_options *options)
{
	struct place place = { .row = parse_number("row", row, 0, info->rows - rows) };

	if (options->col)
		place.col = parse_number("column", options->col, 0, info->cols - 1);
	place.cols = info->cols - place.col;
	if (options->width)
		place.cols = parse_number("width", options->width, 1, place.cols);

	return place;
}

enum align parse_align(const char *name)
{
	if (!strcmp(name, "left"))
		return ALIGN_LEFT;
	if (!strcmp(name, "center"))
		return ALIGN_CENTER;
	if (!strcmp(name, "right"))
		return ALIGN_RIGHT;

	fail(EXIT_USAGE, "alignment '%s' is not left, center or right", name);
}
