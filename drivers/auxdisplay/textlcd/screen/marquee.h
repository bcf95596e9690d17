/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_MARQUEE_H
#define TEXTLCD_MARQUEE_H

#include "screen.h"

/* The text of one row's marquee, a character for each cell. Four fill a page. */
struct textlcd_tape {
	u32 text[TEXTLCD_MAX_MARQUEE_CELLS];
};

int textlcd_marquee_start(struct textlcd_screen *scr, struct textlcd_tape *tape,
			  unsigned int row, const u8 *bytes, unsigned int len);
void textlcd_marquee_step(struct textlcd_screen *scr, const struct textlcd_tape *tape,
			  unsigned int row);

#endif
