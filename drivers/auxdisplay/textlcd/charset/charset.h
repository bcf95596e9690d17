/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_CHARSET_H
#define TEXTLCD_CHARSET_H

#include <linux/compiler.h>
#include <linux/types.h>
#include <uapi/linux/textlcd.h>

#include "rom.h"
#include "unicode.h"
#include "utf8.h"

#define TEXTLCD_ASCII_SIZE	0x80

/**
 * struct textlcd_cell - a character, and how to show it
 * @ch: as it was written: a code point, or a ROM code with TEXTLCD_RAW
 * @glyph: the font's character to draw into CGRAM, or 0 if @code is exact
 * @code: the ROM code; with @glyph, the stand-in while no slot is free
 * @need: an enum textlcd_need, the same for all cells with one @glyph
 * @leads: later cells may have the same @glyph; see struct textlcd_cgram
 */
struct textlcd_cell {
	u32 ch;
	u16 glyph;
	u8 code;
	u8 need : 7;
	u8 leads : 1;
};

/* For each ROM that has been prepared, the code that shows ASCII, or else its stand-in. */
extern u8 textlcd_ascii_codes[TEXTLCD_ROMS][TEXTLCD_ASCII_SIZE];

/* Return: whether @ch is a ROM code, or ASCII that @rom has in its place. */
static inline bool textlcd_is_own_code(enum textlcd_rom rom, u32 ch)
{
	return (ch & TEXTLCD_RAW) ||
	       (ch < TEXTLCD_ASCII_SIZE && READ_ONCE(textlcd_ascii_codes[rom][ch]) == ch);
}

void textlcd_charset_prepare(enum textlcd_rom rom);
unsigned int textlcd_charset_split(u32 ch, u32 out[TEXTLCD_MAX_SPLIT]);
u32 textlcd_charset_combine(u32 base, u32 mark);
struct textlcd_cell textlcd_charset_resolve(enum textlcd_rom rom, u32 ch);

#endif
