/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_ROM_H
#define TEXTLCD_ROM_H

#include <linux/types.h>
#include <uapi/linux/textlcd.h>

#define TEXTLCD_ROMS	(TEXTLCD_ROM_ASCII + 1)

/* @count consecutive characters from @ch, at consecutive codes from @code */
struct rom_run {
	u32 ch : 17;
	u32 code : 8;
	u32 count : 7;
};

extern const char *const textlcd_rom_names[TEXTLCD_ROMS];

int textlcd_rom_code(enum textlcd_rom rom, u32 ch);
u32 textlcd_rom_char(enum textlcd_rom rom, u8 code);

#endif
