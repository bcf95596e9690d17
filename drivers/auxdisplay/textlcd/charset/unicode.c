// SPDX-License-Identifier: GPL-2.0-only
/* What the driver knows about code points, whatever the ROM. */

#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "unicode.h"
#include "unicode-forms.h"
#include "unicode-pairs.h"
#include "unicode-tables.h"

#define FULL_WIDTH_FIRST	0xff01	/* '!' */
#define FULL_WIDTH_LAST		0xff5e	/* '~' */
#define HIRAGANA_FIRST		0x3041
#define HIRAGANA_LAST		0x3096
#define KATAKANA_FIRST		0x30a1
#define STYLED_LETTER_FIRST	0x1d400	/* A-Z and a-z in bold, then in italic, and so on */
#define STYLED_LETTER_LAST	0x1d6a3
#define STYLED_DIGIT_FIRST	0x1d7ce
#define STYLED_DIGIT_LAST	0x1d7ff
#define LETTERS			26
#define DOT_BELOW		0x0323
#define DOTTED_FIRST		0x1e00	/* no letter before this has a dot below */

struct parts {
	u32 base;
	u32 mark;
};

static int locate(u32 ch, u32 first, u32 last)
{
	return ch < first ? -1 : ch > last;
}

static __always_inline int compare_span(const void *key, const void *element)
{
	const struct unicode_span *span = element;

	return locate(*(const u32 *)key, span->first, span->last);
}

static __always_inline int compare_pair(const void *key, const void *element)
{
	const struct unicode_pair *pair = element;

	return locate(*(const u32 *)key, pair->ch, pair->ch);
}

static __always_inline int compare_parts(const void *key, const void *element)
{
	const struct unicode_pair *pair = &unicode_pairs[*(const u16 *)element];
	const struct parts *parts = key;

	return locate(parts->base, pair->base, pair->base) ?:
	       locate(parts->mark, pair->mark, pair->mark);
}

static __always_inline int compare_lookalike(const void *key, const void *element)
{
	const struct unicode_lookalike *lookalike = element;

	return locate(*(const u32 *)key, lookalike->ch, lookalike->ch);
}

static __always_inline int compare_ligature(const void *key, const void *element)
{
	const struct unicode_ligature *ligature = element;

	return locate(*(const u32 *)key, ligature->ch, ligature->ch);
}

static __always_inline int compare_likeness(const void *key, const void *element)
{
	const struct unicode_likeness *likeness = element;

	return locate(*(const u32 *)key, likeness->first, likeness->last);
}

static __always_inline int compare_run(const void *key, const void *element)
{
	const struct unicode_run *run = element;
	u32 ch = *(const u32 *)key;

	if (ch < run->first)
		return -1;

	return ch - run->first >= UNICODE_RUN_MAX || !run->ascii[ch - run->first];
}

/**
 * textlcd_is_zero_width() - tell whether a character takes no cell of its own
 * @ch: a code point
 *
 * Return: true for combining marks, invisible format characters and C1 controls.
 */
bool textlcd_is_zero_width(u32 ch)
{
	return ch >= unicode_zero_width[0].first &&
	       __inline_bsearch(&ch, unicode_zero_width, ARRAY_SIZE(unicode_zero_width),
				sizeof(*unicode_zero_width), compare_span);
}

static u32 find_pair(u32 base, u32 mark)
{
	const struct parts parts = { base, mark };
	const u16 *index;

	index = __inline_bsearch(&parts, unicode_pairs_by_parts,
				 ARRAY_SIZE(unicode_pairs_by_parts), sizeof(*index), compare_parts);
	return index ? unicode_pairs[*index].ch : 0;
}

/**
 * textlcd_compose() - put a combining mark on a character
 * @base: a code point, which may have marks already
 * @mark: the mark that follows it
 *
 * Return: the precomposed character, or 0 if there is none.
 */
u32 textlcd_compose(u32 base, u32 mark)
{
	u32 ch = find_pair(base, mark), above;

	/* Vietnamese is typed as ê and a dot, which Unicode files as ẹ and a circumflex. */
	if (!ch && mark == DOT_BELOW && textlcd_decompose(base, &base, &above))
		return find_pair(find_pair(base, mark), above);

	return ch;
}

/**
 * textlcd_decompose() - take the last mark off a character
 * @ch: a code point
 * @base: receives what is left, which may decompose further
 * @mark: receives the combining mark
 *
 * Return: false, with @base and @mark untouched, if @ch does not decompose.
 */
bool textlcd_decompose(u32 ch, u32 *base, u32 *mark)
{
	const struct unicode_pair *pair;

	if (ch < unicode_pairs[0].ch)
		return false;

	pair = __inline_bsearch(&ch, unicode_pairs, ARRAY_SIZE(unicode_pairs),
				sizeof(*unicode_pairs), compare_pair);
	if (!pair)
		return false;

	*base = pair->base;
	*mark = pair->mark;
	return true;
}

/**
 * textlcd_drop_accent() - take off the mark that a letter can best do without
 * @ch: a code point
 *
 * That is the last, but a Vietnamese tone goes before the mark of its vowel.
 *
 * Return: what is left, or 0 if @ch has no mark.
 */
u32 textlcd_drop_accent(u32 ch)
{
	u32 base, last, letter, first;

	if (!textlcd_decompose(ch, &base, &last))
		return 0;
	if (base >= DOTTED_FIRST && textlcd_decompose(base, &letter, &first) && first == DOT_BELOW)
		return find_pair(letter, last) ?: base;

	return base;
}

/**
 * textlcd_spell_out() - take apart a character that stands for several, as ℃ and ﬁ do
 * @ch: a code point
 * @out: receives them
 *
 * Return: how many there are, or 0 if @ch is not such a character.
 */
unsigned int textlcd_spell_out(u32 ch, u32 out[TEXTLCD_MAX_SPLIT])
{
	const struct unicode_ligature *ligature;
	unsigned int i;

	if (ch < unicode_ligatures[0].ch)
		return 0;

	ligature = __inline_bsearch(&ch, unicode_ligatures, ARRAY_SIZE(unicode_ligatures),
				    sizeof(*unicode_ligatures), compare_ligature);
	for (i = 0; ligature && i < ARRAY_SIZE(ligature->parts) && ligature->parts[i]; i++)
		out[i] = ligature->parts[i];
	return i;
}

/* Return: the capital of a small letter of the Greek or Cyrillic alphabets, or 0. */
u32 textlcd_capital(u32 ch)
{
	switch (ch) {
	case 0x03b1 ... 0x03c1:		/* α-ρ */
	case 0x03c3 ... 0x03c9:		/* σ-ω */
	case 0x0430 ... 0x044f:		/* а-я */
		return ch - 0x20;
	case 0x03c2:			/* ς */
		return 0x03a3;
	default:
		return 0;
	}
}

static u32 find_shape(const struct unicode_lookalike *table, size_t count, u32 ch)
{
	const struct unicode_lookalike *lookalike;

	if (ch < table[0].ch)
		return ch;

	lookalike = __inline_bsearch(&ch, table, count, sizeof(*table), compare_lookalike);
	return lookalike ? lookalike->shape : ch;
}

/* Return: the character of which @ch is another width, size, weight or style; or @ch. */
static u32 plain_form(u32 ch)
{
	switch (ch) {
	case HIRAGANA_FIRST ... HIRAGANA_LAST:
		return ch - HIRAGANA_FIRST + KATAKANA_FIRST;
	case FULL_WIDTH_FIRST ... FULL_WIDTH_LAST:
		return ch - FULL_WIDTH_FIRST + '!';
	case STYLED_LETTER_FIRST ... STYLED_LETTER_LAST:
		ch = (ch - STYLED_LETTER_FIRST) % (2 * LETTERS);
		return ch < LETTERS ? 'A' + ch : 'a' + ch - LETTERS;
	case STYLED_DIGIT_FIRST ... STYLED_DIGIT_LAST:
		return '0' + (ch - STYLED_DIGIT_FIRST) % 10;
	case TEXTLCD_FIRST_EMOJI ... TEXTLCD_LAST_EMOJI:
		return TEXTLCD_EMOJI(ch);
	default:
		return find_shape(unicode_forms, ARRAY_SIZE(unicode_forms), ch);
	}
}

/**
 * textlcd_lookalike() - find the character that stands for all of one shape
 * @ch: a code point
 *
 * Return: that character, which is its own look-alike; often @ch itself.
 */
u32 textlcd_lookalike(u32 ch)
{
	if (ch >= unicode_forms[0].ch)
		ch = plain_form(ch);

	return find_shape(unicode_lookalikes, ARRAY_SIZE(unicode_lookalikes), ch);
}

/**
 * textlcd_nearest_ascii() - find the ASCII that is most like a character
 * @ch: a code point
 *
 * Return: printable ASCII other than backslash and tilde; '?' if nothing is near.
 */
char textlcd_nearest_ascii(u32 ch)
{
	for (;;) {
		const struct unicode_run *run;
		u32 simpler, mark;

		if (ch >= ' ' && ch < '~' && ch != '\\')
			return ch;

		run = __inline_bsearch(&ch, unicode_ascii, ARRAY_SIZE(unicode_ascii),
				       sizeof(*unicode_ascii), compare_run);
		if (run)
			return run->ascii[ch - run->first];

		simpler = textlcd_lookalike(ch);
		if (simpler == ch && !textlcd_decompose(ch, &simpler, &mark))
			return '?';
		ch = simpler;
	}
}

/* Return: how well the nearest ASCII does for @ch, a shape with no accent. */
enum textlcd_need textlcd_ascii_need(u32 ch)
{
	const struct unicode_likeness *likeness;

	likeness = __inline_bsearch(&ch, unicode_likenesses, ARRAY_SIZE(unicode_likenesses),
				    sizeof(*unicode_likenesses), compare_likeness);
	return likeness ? likeness->need : TEXTLCD_HAS_NO_TWIN;
}

/**
 * textlcd_plain_ascii() - find a stand-in that every ROM has in its place
 * @ch: a code point
 *
 * Return: the nearest ASCII, without those that national variants replace.
 */
char textlcd_plain_ascii(u32 ch)
{
	char ascii = textlcd_nearest_ascii(ch);

	switch (ascii) {
	case '$':
		return 'S';
	case '@':
		return 'a';
	case '[':
	case '{':
		return '(';
	case ']':
	case '}':
		return ')';
	case '^':
	case '`':
		return '\'';
	case '_':
		return '-';
	case '|':
		return '!';
	default:
		return ascii;
	}
}
