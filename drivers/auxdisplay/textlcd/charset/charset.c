// SPDX-License-Identifier: GPL-2.0-only
/* How many cells a character takes, and whether ROM or font shows it. */

#include <linux/compiler.h>
#include <linux/errno.h>
#include <linux/kernel.h>

#include "charset.h"
#include "font.h"
#include "rom.h"
#include "unicode.h"

#define FIRST_KANA		0x3041
#define KANA_VOICED_MARK	0x3099
#define KANA_SEMI_VOICED_MARK	0x309a

#define HINT_ASCII		GENMASK(6, 0)	/* the nearest */
#define HINT_IN_FONT		BIT(7)
#define HINT_NOT_IN_ROM(rom)	BIT(8 + (rom))
#define HINT_PAGE		0x100

/*
 * To show a letter with accents takes some twenty searches, most of them in
 * vain. So the outcome is worked out once for the pages of Unicode that have
 * such letters. A hint of 0 says nothing, and the searches are made.
 */
static const u8 textlcd_hinted_pages[] = { 0x00, 0x01, 0x02, 0x03, 0x04, 0x1e, 0x1f, 0x30 };
static u32 textlcd_hints[ARRAY_SIZE(textlcd_hinted_pages)][HINT_PAGE];

u8 textlcd_ascii_codes[TEXTLCD_ROMS][TEXTLCD_ASCII_SIZE];

static u32 textlcd_hint(u32 ch)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(textlcd_hinted_pages); i++)
		if (ch / HINT_PAGE == textlcd_hinted_pages[i])
			return READ_ONCE(textlcd_hints[i][ch % HINT_PAGE]);

	return 0;
}

/* Return: the code of @ch or else of its @shape, or -ENOENT. */
static int textlcd_find_in_rom(enum textlcd_rom rom, u32 ch, u32 shape)
{
	int code = textlcd_rom_code(rom, ch);

	return code >= 0 || shape == ch ? code : textlcd_rom_code(rom, shape);
}

static u32 textlcd_make_hint(u32 ch)
{
	u32 hint = textlcd_nearest_ascii(ch);
	u32 shape = textlcd_lookalike(ch);
	unsigned int rom;

	if (textlcd_font_has(shape))
		hint |= HINT_IN_FONT;
	for (rom = 0; rom < TEXTLCD_ROMS; rom++)
		if (textlcd_find_in_rom(rom, ch, shape) < 0)
			hint |= HINT_NOT_IN_ROM(rom);

	return hint;
}

static u8 textlcd_find_ascii(enum textlcd_rom rom, u32 ch)
{
	int code = textlcd_rom_code(rom, ch);

	return code >= 0 ? code : textlcd_plain_ascii(ch);
}

/*
 * This comes before any other use of @rom here. Displays may do it at the same
 * time, as each would store the same values.
 */
void textlcd_charset_prepare(enum textlcd_rom rom)
{
	unsigned int page, i;

	for (i = 0; i < TEXTLCD_ASCII_SIZE; i++)
		WRITE_ONCE(textlcd_ascii_codes[rom][i], textlcd_find_ascii(rom, i));

	for (page = 0; page < ARRAY_SIZE(textlcd_hinted_pages); page++) {
		u32 first = textlcd_hinted_pages[page] * HINT_PAGE;
		u32 *hints = textlcd_hints[page];

		if (READ_ONCE(hints[HINT_PAGE - 1]))
			continue;
		for (i = 0; i < HINT_PAGE; i++)
			WRITE_ONCE(hints[i], textlcd_make_hint(first + i));
	}
}

static bool textlcd_is_voicing(u32 ch)
{
	return ch == KANA_VOICED_MARK || ch == KANA_SEMI_VOICED_MARK;
}

/**
 * textlcd_charset_split() - find the cells that a character takes
 * @ch: the character
 * @out: the character of each cell
 *
 * Return: 1 for most, 2 for voiced kana, whose mark has a cell of its own, or
 * 0 for one that may only combine with the character before it.
 */
unsigned int textlcd_charset_split(u32 ch, u32 out[2])
{
	if (ch >= TEXTLCD_ASCII_SIZE && !(ch & TEXTLCD_RAW) && !textlcd_is_voicing(ch)) {
		if (textlcd_is_zero_width(ch))
			return 0;
		if (ch >= FIRST_KANA && textlcd_decompose(ch, &out[0], &out[1]) &&
		    textlcd_is_voicing(out[1]))
			return 2;
	}
	out[0] = ch;

	return 1;
}

/* Return: @base with @mark on it, or 0 if there is no such character. */
u32 textlcd_charset_combine(u32 base, u32 mark)
{
	return (base | mark) & TEXTLCD_RAW ? 0 : textlcd_compose(base, mark);
}

/**
 * textlcd_charset_resolve() - choose how to show a character
 * @rom: the controller's character ROM
 * @ch: a character that takes one cell
 *
 * The ROM comes first, then the font. A letter that neither has sheds its
 * accents one by one until one of them does.
 *
 * Return: the cell.
 */
struct textlcd_cell textlcd_charset_resolve(enum textlcd_rom rom, u32 ch)
{
	struct textlcd_cell cell = { .ch = ch, .code = ch & 0xff };
	u32 shape, mark, hint;
	int code;

	if (textlcd_is_own_code(rom, ch))
		return cell;

	/* ASCII out of its place is common, and takes one byte, so it gets no search. */
	hint = ch < TEXTLCD_ASCII_SIZE ? textlcd_hint(ch) : 0;
	if (hint & HINT_IN_FONT) {
		cell.glyph = hint & HINT_NOT_IN_ROM(rom) ? ch : 0;
		cell.code = READ_ONCE(textlcd_ascii_codes[rom][ch]);
		return cell;
	}

	do {
		hint = textlcd_hint(ch);
		if ((hint & HINT_NOT_IN_ROM(rom)) && !(hint & HINT_IN_FONT))
			continue;

		shape = textlcd_lookalike(ch);
		code = hint & HINT_NOT_IN_ROM(rom) ? -ENOENT : textlcd_find_in_rom(rom, ch, shape);
		if (code >= 0) {
			cell.code = code;
			return cell;
		}

		if (hint || textlcd_font_has(shape))
			cell.glyph = shape;
	} while (!cell.glyph && textlcd_decompose(ch, &ch, &mark));

	ch = hint ? hint & HINT_ASCII : textlcd_nearest_ascii(ch);
	cell.code = READ_ONCE(textlcd_ascii_codes[rom][ch]);

	return cell;
}
