/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_SCRIPT_H
#define TEXTLCD_SCRIPT_H

#include <linux/types.h>

struct textlcd_hd44780;

enum textlcd_start {
	TEXTLCD_START_WARM,	/* it has had power all along */
	TEXTLCD_START_POWERED,	/* power may just have come back */
	TEXTLCD_START_COLD,	/* the datasheet's whole sequence, with Clear */
};

int textlcd_script_settings(struct textlcd_hd44780 *hd, unsigned int chip, u8 function);
int textlcd_script_start(struct textlcd_hd44780 *hd, u8 function, enum textlcd_start start);

#endif
