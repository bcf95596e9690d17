// SPDX-License-Identifier: GPL-2.0-only
/* How many cells a character takes, and whether ROM or font shows it. */

#include "charset.h"
#include "font.h"
#include "rom.h"
#include "unicode.h"

#define FIRST_NON_ASCII		0x80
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
 * Return: 1 for most, 2 for voiced kana, whose mark has a cell of its own, or
 * 0 for one that may only combine with the character before it.
 */
unsigned int textlcd_charset_split(u32 ch, u32 out[2])
{
	if (ch >= FIRST_NON_ASCII && !(ch & TEXTLCD_RAW) && !textlcd_is_voicing(ch)) {
		if (textlcd_is_zero_width(ch))
			return 0;
		if (textlcd_decompose(ch, &out[0], &out[1]) && textlcd_is_voicing(out[1]))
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
	u8 rows[TEXTLCD_FONT_ROWS];
	u32 shape, mark;
	int code;

	/* Every ROM has ASCII in its place, but for backslash and tilde. */
	if ((ch & TEXTLCD_RAW) || (ch >= ' ' && ch < '~' && ch != '\\'))
		return cell;

	do {
		code = textlcd_rom_code(rom, ch);
		if (code >= 0)
			break;

		shape = textlcd_lookalike(ch);
		code = textlcd_rom_code(rom, shape);
		if (code >= 0)
			break;

		if (textlcd_font_draw(shape, rows))
			cell.glyph = shape;
	} while (!cell.glyph && textlcd_decompose(ch, &ch, &mark));

	cell.code = code >= 0 ? code : textlcd_nearest_ascii(cell.ch);

	return cell;
}
