/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_CANARY_H
#define TEXTLCD_CANARY_H

#include <linux/types.h>

struct textlcd_hd44780;
struct textlcd_shadow;

/* What a controller has been left with between frames, that a reset would undo. */
enum textlcd_canary {
	TEXTLCD_CANARY_NONE,
	TEXTLCD_CANARY_ADDRESS,	/* its address counter is not 0 */
	TEXTLCD_CANARY_TABLE,	/* the cursor is shown at 0, so the RE bit is left set instead */
};

bool textlcd_canary_test(struct textlcd_hd44780 *hd);
int textlcd_canary_set(struct textlcd_hd44780 *hd, struct textlcd_shadow *shadow);
int textlcd_canary_check(struct textlcd_hd44780 *hd);
int textlcd_canary_clear(struct textlcd_hd44780 *hd, const struct textlcd_shadow *shadow);

#endif
