/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PLACE_H
#define LCDCTL_PLACE_H

#include <linux/textlcd.h>

/* The text is indented by spare cells * align / 2. */
enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

struct place {
	unsigned int row, col, cols;
};

struct place parse_place(const struct textlcd_info *info, const char *row, unsigned int rows);
enum align parse_align(void);

#endif
