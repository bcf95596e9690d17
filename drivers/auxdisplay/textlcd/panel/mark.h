/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_MARK_H
#define TEXTLCD_MARK_H

#include <linux/types.h>

struct textlcd_hd44780;
struct textlcd_shadow;

/* What a controller has been left with between frames, that a reset would undo. */
enum textlcd_mark {
	TEXTLCD_MARK_NONE,
	TEXTLCD_MARK_ADDRESS,	/* its address counter is not 0 */
	TEXTLCD_MARK_TABLE,	/* the cursor holds that at 0, so its second table is open */
};

bool textlcd_mark_test(struct textlcd_hd44780 *hd);
int textlcd_mark_set(struct textlcd_hd44780 *hd, struct textlcd_shadow *have);
int textlcd_mark_check(struct textlcd_hd44780 *hd);
int textlcd_mark_clear(struct textlcd_hd44780 *hd, const struct textlcd_shadow *have);

#endif
