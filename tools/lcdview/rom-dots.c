// SPDX-License-Identifier: GPL-2.0-only
/* What the codes of a character ROM look like. */

#include <string.h>

#include <linux/kernel.h>

#include "charset/unicode.h"
#include "lcdview.h"
#include "rom-glyphs.h"

#define FULL_BLOCK	0x2588

static bool draw_extra(u16 key, u8 *rows)
{
	return textlcd_strip_draw(rom_glyphs, ARRAY_SIZE(rom_glyphs), key, rows);
}

/**
 * char_dots() - draw a character of a ROM or of the driver's font
 * @ch: a code point
 * @rows: receives the dots
 *
 * Return: false, with @rows untouched, if there is no drawing of @ch.
 */
bool char_dots(u32 ch, u8 rows[TEXTLCD_FONT_ROWS])
{
	return draw_extra(ch, rows) || textlcd_font_draw(textlcd_lookalike(ch), rows);
}

/**
 * rom_dots() - draw a ROM code
 * @rom: the ROM
 * @code: a DDRAM byte
 * @rows: receives the dots, for the 5x10 font; the 5x8 font shows the first eight
 *
 * Return: false, with @rows blank, if the ROM has nothing at @code.
 */
bool rom_dots(enum textlcd_rom rom, u8 code, u8 rows[LCDSIM_MAX_DOT_ROWS])
{
	u32 ch = textlcd_rom_char(rom, code);

	memset(rows, 0, LCDSIM_MAX_DOT_ROWS);
	if (rom == TEXTLCD_ROM_A00 && draw_extra(A00_PRIVATE + code, rows))
		return true;
	if (!ch || !char_dots(ch, rows))
		return false;

	/* The block fills the taller cell too, down to the cursor's row. */
	if (ch == FULL_BLOCK)
		memset(rows, rows[0], LCDSIM_MAX_DOT_ROWS - 1);
	return true;
}
