// SPDX-License-Identifier: GPL-2.0-only
/* The arguments that say where on the display something goes. */

#include <string.h>

#include "args.h"
#include "place.h"

/* @rows is the height of what is drawn. Without --col and --width, it gets the whole width. */
struct place parse_place(const struct textlcd_info *info, const char *row, unsigned int rows)
{
	struct place place = { .row = parse_number("row", row, 0, info->rows - rows) };

	if (options[OPT_COL])
		place.col = parse_number("column", options[OPT_COL], 0, info->cols - 1);
	place.cols = info->cols - place.col;
	if (options[OPT_WIDTH])
		place.cols = parse_number("width", options[OPT_WIDTH], 1, place.cols);

	return place;
}

enum align parse_align(void)
{
	const char *name = options[OPT_ALIGN];

	if (!name || !strcmp(name, "left"))
		return ALIGN_LEFT;
	if (!strcmp(name, "center"))
		return ALIGN_CENTER;
	if (!strcmp(name, "right"))
		return ALIGN_RIGHT;

	fail(EXIT_USAGE, "alignment '%s' is not left, center or right", name);
}
