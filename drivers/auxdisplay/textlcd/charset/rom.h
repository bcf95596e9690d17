/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_ROM_H
#define TEXTLCD_ROM_H

#include <linux/types.h>
#include <uapi/linux/textlcd.h>

#define TEXTLCD_ROMS	(TEXTLCD_ROM_ASCII + 1)

/* @count consecutive characters from @ch, at consecutive codes from @code */
struct rom_run {
	u32 ch;
	u8 code;
	u8 count;
};

int textlcd_rom_code(enum textlcd_rom rom, u32 ch);
u32 textlcd_rom_char(enum textlcd_rom rom, u8 code);

#endif
