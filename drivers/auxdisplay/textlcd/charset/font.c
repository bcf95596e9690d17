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

static __always_inline int compare_strip(const void *key, const void *element)
{
	const struct textlcd_strip *strip = element;
	unsigned int last = TEXTLCD_STRIP_GLYPHS - 1;
	u32 ch = *(const u32 *)key;

	if (ch < strip->chars[0])
		return -1;
	while (!strip->chars[last])
		last--;
	return ch > strip->chars[last];
}

/* Return: the top left dot of the picture of @ch, or NULL. */
static const char *find_picture(const struct textlcd_strip *strips, size_t count, u32 ch)
{
	const struct textlcd_strip *strip;
	unsigned int i;

	strip = __inline_bsearch(&ch, strips, count, sizeof(*strips), compare_strip);
	for (i = 0; strip && i < TEXTLCD_STRIP_GLYPHS; i++)
		if (strip->chars[i] == ch)
			return (const char *)strip->rows + i * TEXTLCD_STRIP_PITCH;
	return NULL;
}

/* Return: the dots of row @y. Of '#' and '.', only the first is odd. */
static u8 picture_row(const char *picture, unsigned int y)
{
	const char *dots = picture + y * TEXTLCD_STRIP_GLYPHS * TEXTLCD_STRIP_PITCH;

	return (dots[0] & 1) << 4 | (dots[1] & 1) << 3 | (dots[2] & 1) << 2 | (dots[3] & 1) << 1 |
	       (dots[4] & 1);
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
	const char *picture = find_picture(strips, count, ch);
	unsigned int y;

	for (y = 0; picture && y < TEXTLCD_FONT_ROWS; y++)
		rows[y] = picture_row(picture, y);
	return picture;
}

/* A mark above may rest on the middle of a letter; other contact, even diagonal, blurs both. */
static bool fits_under(const char *mark, const char *letter)
{
	unsigned int y, dots, sides;

	for (y = 0; y < BOTTOM_ROW && (dots = picture_row(mark, y)); y++) {
		sides = dots & ~MIDDLE_DOT;
		if ((picture_row(letter, y) & dots) ||
		    (picture_row(letter, y + 1) & (sides << 1 | sides | sides >> 1)))
			return false;
	}
	return true;
}

/* Return: the tallest form of a letter that leaves room for a mark, or NULL. */
static const char *find_base(u32 base, const char *mark)
{
	const char *letter;

	if (picture_row(mark, BOTTOM_ROW)) {
		letter = find_picture(font_glyphs, ARRAY_SIZE(font_glyphs), base);
		return letter && !picture_row(letter, BOTTOM_ROW) ? letter : NULL;
	}

	letter = find_picture(font_short, ARRAY_SIZE(font_short), base);
	if (letter && fits_under(mark, letter))
		return letter;
	letter = find_picture(font_glyphs, ARRAY_SIZE(font_glyphs), base);
	if (letter && !picture_row(letter, 0) && fits_under(mark, letter))
		return letter;
	return find_picture(font_low, ARRAY_SIZE(font_low), base);
}

/* Return: the picture of @ch, or of its letter if there is an @accent to add; or NULL. */
static const char *find_parts(u32 ch, const char **accent)
{
	const char *whole = find_picture(font_glyphs, ARRAY_SIZE(font_glyphs), ch);
	u32 base, mark;

	*accent = NULL;
	if (whole || !textlcd_decompose(ch, &base, &mark))
		return whole;

	*accent = find_picture(font_marks, ARRAY_SIZE(font_marks), mark);
	return *accent ? find_base(textlcd_lookalike(base), *accent) : NULL;
}

/* Return: whether textlcd_font_draw() can draw @ch. */
bool textlcd_font_has(u32 ch)
{
	const char *accent;

	return find_parts(ch, &accent);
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
	const char *accent, *letter = find_parts(ch, &accent);
	unsigned int y;

	for (y = 0; letter && y < TEXTLCD_FONT_ROWS; y++)
		rows[y] = picture_row(letter, y) | (accent ? picture_row(accent, y) : 0);
	return letter;
}
