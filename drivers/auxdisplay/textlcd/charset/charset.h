/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_CHARSET_H
#define TEXTLCD_CHARSET_H

#include <linux/types.h>
#include <uapi/linux/textlcd.h>

#include "rom.h"
#include "unicode.h"
#include "utf8.h"

#define TEXTLCD_ASCII_SIZE	0x80

/**
 * struct textlcd_cell - how to show a character
 * @glyph: the font's character to draw into CGRAM, or 0 if @code is exact
 * @code: the ROM code; with @glyph, the stand-in while no slot is free
 * @need: an enum textlcd_need, the same for all cells with one @glyph
 */
struct textlcd_cell {
	u16 glyph;
	u8 code;
	u8 need;
};

unsigned int textlcd_charset_split(u32 ch, u32 out[TEXTLCD_MAX_SPLIT]);
u32 textlcd_charset_combine(u32 base, u32 mark);
struct textlcd_cell textlcd_charset_resolve(enum textlcd_rom rom, u32 ch);

#endif
