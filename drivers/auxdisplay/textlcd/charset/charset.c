// SPDX-License-Identifier: GPL-2.0-only
/* How many cells a character takes, and whether ROM or font shows it. */

#include <linux/errno.h>
#include <linux/kernel.h>

#include "charset.h"
#include "font.h"
#include "rom.h"
#include "unicode.h"

#define FIRST_CYRILLIC		0x0400
#define NOT_EQUAL		0x2260
#define FIRST_KANA		0x3041
#define KANA_VOICED_MARK	0x3099
#define KANA_SEMI_VOICED_MARK	0x309a

static bool textlcd_is_voicing(u32 ch)
{
	return ch == KANA_VOICED_MARK || ch == KANA_SEMI_VOICED_MARK;
}

/**
 * textlcd_charset_split() - find the cells that a character takes
 * @ch: the character
 * @out: the character of each cell
 *
 * Return: 1 for most; more for voiced kana, whose mark has a cell of its own,
 * and for forms such as ℃; or 0 for one that may only combine with the
 * character before it.
 */
unsigned int textlcd_charset_split(u32 ch, u32 out[TEXTLCD_MAX_SPLIT])
{
	unsigned int count;

	if (ch >= TEXTLCD_ASCII_SIZE && !(ch & TEXTLCD_RAW) && !textlcd_is_voicing(ch)) {
		if (textlcd_is_zero_width(ch))
			return 0;
		if (ch >= FIRST_KANA && textlcd_decompose(ch, &out[0], &out[1]) &&
		    textlcd_is_voicing(out[1]))
			return 2;

		count = textlcd_spell_out(ch, out);
		if (count)
			return count;
	}
	out[0] = ch;

	return 1;
}

/* Return: @base with @mark on it, or 0 if there is no such character. */
u32 textlcd_charset_combine(u32 base, u32 mark)
{
	return (base | mark) & TEXTLCD_RAW ? 0 : textlcd_compose(base, mark);
}

/* Return: the code of @ch or else of its look-alike, or -ENOENT. */
static int textlcd_find_letter(enum textlcd_rom rom, u32 ch)
{
	int code = textlcd_rom_code(rom, ch);

	return code >= 0 ? code : textlcd_rom_code(rom, textlcd_lookalike(ch));
}

static u8 textlcd_nearest_code(enum textlcd_rom rom, u32 ch)
{
	int code = textlcd_rom_code(rom, textlcd_nearest_ascii(ch));

	return code >= 0 ? code : textlcd_plain_ascii(ch);
}

/* Choose between a letter's capital, if the ROM has it, and the nearest ASCII. */
static enum textlcd_need textlcd_choose_twin(enum textlcd_rom rom, u32 ch, u8 *stand_in)
{
	/* A small Cyrillic letter is its capital made smaller; a Greek one is not. */
	enum textlcd_need as_capital = ch >= FIRST_CYRILLIC ? TEXTLCD_HAS_TWIN :
							      TEXTLCD_HAS_NEAR_TWIN;
	enum textlcd_need as_ascii = textlcd_ascii_need(ch);
	u32 capital = textlcd_capital(ch);
	int code = -ENOENT;

	if (capital && (ch >= FIRST_CYRILLIC || as_capital < as_ascii))
		code = textlcd_find_letter(rom, capital);
	*stand_in = code >= 0 ? code : textlcd_nearest_code(rom, ch);

	return code >= 0 ? as_capital : as_ascii;
}

/* Choose the code that shows @glyph while it has no slot. Return: how well that does. */
static enum textlcd_need textlcd_choose_stand_in(enum textlcd_rom rom, u32 glyph, u8 *stand_in)
{
	u32 ch = glyph, bare;
	enum textlcd_need need;
	int code;

	/* These decompose, but й is a letter of its own, and ≠ must not become =. */
	if (textlcd_capital(glyph) || glyph == NOT_EQUAL)
		return textlcd_choose_twin(rom, glyph, stand_in);

	while ((bare = textlcd_drop_accent(ch))) {
		ch = bare;
		code = textlcd_find_letter(rom, ch);
		if (code >= 0) {
			*stand_in = code;
			return TEXTLCD_LOSES_ACCENT;
		}
	}
	need = textlcd_choose_twin(rom, ch, stand_in);

	return ch != glyph && need < TEXTLCD_LOSES_ACCENT ? TEXTLCD_LOSES_ACCENT : need;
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
	struct textlcd_cell cell = { };
	u32 bare, shape;
	int code;

	if (ch & TEXTLCD_RAW)
		return (struct textlcd_cell){ .code = ch & 0xff };

	for (bare = ch; bare; bare = textlcd_drop_accent(ch)) {
		ch = bare;
		code = textlcd_find_letter(rom, ch);
		if (code >= 0)
			return (struct textlcd_cell){ .code = code };

		shape = textlcd_lookalike(ch);
		if (textlcd_font_has(shape)) {
			cell.glyph = shape;
			cell.need = textlcd_choose_stand_in(rom, shape, &cell.code);
			return cell;
		}
	}
	cell.code = textlcd_nearest_code(rom, ch);

	return cell;
}
