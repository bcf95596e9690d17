/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_SCRIPT_H
#define TEXTLCD_SCRIPT_H

#include <linux/types.h>

struct textlcd_hd44780;
struct textlcd_step;

enum textlcd_start {
	TEXTLCD_START_WARM,	/* it has had power all along */
	TEXTLCD_START_POWERED,	/* power may just have come back */
	TEXTLCD_START_COLD,	/* the datasheet's whole sequence, with Clear */
};

/**
 * struct textlcd_setup - what a script is to bring about
 * @function: the Function Set
 * @contrast: the contrast
 * @rom: the number of the ROM, among those that software chooses between
 * @quad: four lines of RAM
 * @low_supply: the supply is 3.5 V at most
 */
struct textlcd_setup {
	u8 function;
	u8 contrast;
	u8 rom;
	bool quad;
	bool low_supply;
};

int textlcd_script_run(struct textlcd_hd44780 *hd, unsigned int chip,
		       const struct textlcd_step *script, const struct textlcd_setup *setup);
int textlcd_script_start(struct textlcd_hd44780 *hd, const struct textlcd_setup *setup,
			 enum textlcd_start start);

#endif
