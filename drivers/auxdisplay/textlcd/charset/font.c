// SPDX-License-Identifier: GPL-2.0-only
/* The built-in 5x8 font, for characters that the ROM lacks. */

#include <linux/bits.h>
#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "font.h"
#include "font-accents.h"
#include "font-glyphs.h"
#include "font-strip.h"
#include "unicode.h"

#define MIDDLE_DOT	BIT(2)
#define BOTTOM_ROW	(TEXTLCD_FONT_ROWS - 1)

static int compare_strip(const void *key, const void *element)
{
	const struct textlcd_strip *strip = element;
	u32 ch = *(const u32 *)key;
	unsigned int i;

	if (ch < strip->chars[0])
		return -1;
	for (i = 0; i < TEXTLCD_STRIP_GLYPHS; i++)
		if (ch == strip->chars[i])
			return 0;
	return 1;
}

/**
 * textlcd_strip_draw() - read a glyph out of a table of pictures
 * @strips: the table
 * @count: strips in the table
 * @ch: a code point
 * @rows: receives the dots, top row first; bit 4 is the left dot
 *
 * Return: false, with @rows untouched, if the table lacks @ch.
 */
bool textlcd_strip_draw(const struct textlcd_strip *strips, size_t count, u32 ch,
			u8 rows[TEXTLCD_FONT_ROWS])
{
	const struct textlcd_strip *strip;
	unsigned int i = 0, x, y;

	strip = bsearch(&ch, strips, count, sizeof(*strips), compare_strip);
	if (!strip)
		return false;
	while (strip->chars[i] != ch)
		i++;

	for (y = 0; y < TEXTLCD_FONT_ROWS; y++) {
		const char *dots = &strip->rows[y][i * TEXTLCD_STRIP_PITCH];

		rows[y] = 0;
		for (x = 0; x < TEXTLCD_STRIP_DOTS; x++)
			rows[y] = rows[y] << 1 | (dots[x] == '#');
	}
	return true;
}

static bool draw_whole(u32 ch, u8 *rows)
{
	return textlcd_strip_draw(font_glyphs, ARRAY_SIZE(font_glyphs), ch, rows);
}

/* A mark above may rest on the middle of a letter; other contact, even diagonal, blurs both. */
static bool fits_under(const u8 *mark, const u8 *letter)
{
	unsigned int y;

	for (y = 0; y < BOTTOM_ROW; y++) {
		unsigned int sides = mark[y] & ~MIDDLE_DOT;

		if ((letter[y] & mark[y]) || (letter[y + 1] & (sides << 1 | sides | sides >> 1)))
			return false;
	}
	return true;
}

/* Draw the tallest form of a letter that leaves room for a mark. */
static bool draw_base(u32 base, const u8 *mark, u8 *letter)
{
	if (mark[BOTTOM_ROW])
		return draw_whole(base, letter) && !letter[BOTTOM_ROW];

	if (textlcd_strip_draw(font_short, ARRAY_SIZE(font_short), base, letter) &&
	    fits_under(mark, letter))
		return true;
	if (draw_whole(base, letter) && !letter[0] && fits_under(mark, letter))
		return true;
	return textlcd_strip_draw(font_low, ARRAY_SIZE(font_low), base, letter);
}

/**
 * textlcd_font_draw() - draw a character
 * @ch: a code point, as textlcd_lookalike() returns it
 * @rows: receives the dots, top row first; bit 4 is the left dot
 *
 * A letter with one accent is composed, unless it has a picture of its own.
 *
 * Return: false, with @rows untouched, if the font lacks @ch.
 */
bool textlcd_font_draw(u32 ch, u8 rows[TEXTLCD_FONT_ROWS])
{
	u8 letter[TEXTLCD_FONT_ROWS], accent[TEXTLCD_FONT_ROWS];
	u32 base, mark;
	unsigned int y;

	if (draw_whole(ch, rows))
		return true;

	if (!textlcd_decompose(ch, &base, &mark) ||
	    !textlcd_strip_draw(font_marks, ARRAY_SIZE(font_marks), mark, accent) ||
	    !draw_base(textlcd_lookalike(base), accent, letter))
		return false;

	for (y = 0; y < TEXTLCD_FONT_ROWS; y++)
		rows[y] = letter[y] | accent[y];
	return true;
}
