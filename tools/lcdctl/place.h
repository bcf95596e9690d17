/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PLACE_H
#define LCDCTL_PLACE_H

#include <stdbool.h>

#include <linux/textlcd.h>

/* The text is indented by spare cells * align / 2. */
enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/* The values of --col and --width, or NULL. */
struct place_options {
	const char *col, *width;
};

struct place {
	unsigned int row, col, cols;
};

bool take_place_option(char ***args, struct place_options *options);
struct place parse_place(const struct textlcd_info *info, const char *row, unsigned int rows,
			 const struct place_options *options);
enum align parse_align(const char *name);

#endif
