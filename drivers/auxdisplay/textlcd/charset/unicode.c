// SPDX-License-Identifier: GPL-2.0-only
/* What the driver knows about code points, whatever the ROM. */

#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "unicode.h"
#include "unicode-pairs.h"
#include "unicode-tables.h"

#define FULL_WIDTH_FIRST	0xff01	/* '!' */
#define FULL_WIDTH_LAST		0xff5e	/* '~' */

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

/**
 * textlcd_compose() - put a combining mark on a character
 * @base: a code point, which may have marks already
 * @mark: the mark that follows it
 *
 * Return: the precomposed character, or 0 if there is none.
 */
u32 textlcd_compose(u32 base, u32 mark)
{
	const struct parts parts = { base, mark };
	const u16 *index;

	index = __inline_bsearch(&parts, unicode_pairs_by_parts,
				 ARRAY_SIZE(unicode_pairs_by_parts), sizeof(*index), compare_parts);
	return index ? unicode_pairs[*index].ch : 0;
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
 * textlcd_lookalike() - find the character that stands for all of one shape
 * @ch: a code point
 *
 * Return: that character, which is its own look-alike; often @ch itself.
 */
u32 textlcd_lookalike(u32 ch)
{
	const struct unicode_lookalike *lookalike;

	if (ch < unicode_lookalikes[0].ch)
		return ch;
	if (ch >= FULL_WIDTH_FIRST && ch <= FULL_WIDTH_LAST)
		return ch - FULL_WIDTH_FIRST + '!';

	lookalike = __inline_bsearch(&ch, unicode_lookalikes, ARRAY_SIZE(unicode_lookalikes),
				     sizeof(*unicode_lookalikes), compare_lookalike);
	return lookalike ? lookalike->shape : ch;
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
