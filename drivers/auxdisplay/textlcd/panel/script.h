/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_SCRIPT_H
#define TEXTLCD_SCRIPT_H

#include <linux/types.h>

struct textlcd_hd44780;
struct textlcd_script_cmd;

enum textlcd_start {
	TEXTLCD_START_WARM,	/* power has been on all along */
	TEXTLCD_START_POWERED,	/* power may just have come back */
	TEXTLCD_START_COLD,	/* the datasheet's whole sequence, with Clear */
};

/**
 * struct textlcd_setup - what a script is to bring about
 * @function: the Function Set
 * @contrast: the contrast
 * @rom: the index of the ROM, from textlcd_family.first_rom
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
		       const struct textlcd_script_cmd *script, const struct textlcd_setup *setup);
int textlcd_script_start(struct textlcd_hd44780 *hd, const struct textlcd_setup *setup,
			 enum textlcd_start start);

#endif
