/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_MARQUEE_H
#define TEXTLCD_MARQUEE_H

#include "screen.h"

/**
 * struct textlcd_tape - the text of one row's marquee
 * @len: characters in @text
 * @pos: the one at the left edge; past @len is the gap before it repeats
 * @text: one character for each cell
 */
struct textlcd_tape {
	u16 len;
	u16 pos;
	u32 text[TEXTLCD_MAX_MARQUEE_CELLS];
};

int textlcd_marquee_start(struct textlcd_screen *scr, struct textlcd_tape *tape,
			  unsigned int row, const u8 *bytes, unsigned int len);
void textlcd_marquee_step(struct textlcd_screen *scr, struct textlcd_tape *tape,
			  unsigned int row);

#endif
