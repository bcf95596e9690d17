// SPDX-License-Identifier: GPL-2.0-only
/* From a file's bytes to characters: UTF-8, UTF-16 with a BOM, or else Latin-1. */

#include <err.h>
#include <stdlib.h>

#include "decode.h"
#include "fail.h"

#define DAMAGED		0x110000	/* no character */
#define NEXT_LINE	0x85
#define LINE_END	0x2028
#define PARAGRAPH_END	0x2029

struct bytes {
	const __u8 *at, *end;
};

static bool is_surrogate(__u32 ch)
{
	return ch >= 0xd800 && ch < 0xe000;
}

/* A character that was cut short counts as one damaged character. */
static __u32 next_utf8(struct bytes *b)
{
	static const __u32 min_value[] = { 0x80, 0x800, 0x10000 };
	__u32 ch = *b->at++;
	int more = 1 + (ch >= 0xe0) + (ch >= 0xf0), i;

	if (ch < 0x80)
		return ch;
	if (ch < 0xc0 || ch >= 0xf8)
		return DAMAGED;

	ch &= 0x3f >> more;
	for (i = 0; i < more; i++) {
		if (b->at == b->end || (*b->at & 0xc0) != 0x80)
			return DAMAGED;
		ch = ch << 6 | (*b->at++ & 0x3f);
	}

	return ch < min_value[more - 1] || ch > DAMAGED || is_surrogate(ch) ? DAMAGED : ch;
}

static __u32 peek_unit(const struct bytes *b, bool big_endian)
{
	return b->end - b->at < 2 ? DAMAGED : b->at[!big_endian] << 8 | b->at[big_endian];
}

static __u32 next_utf16(struct bytes *b, bool big_endian)
{
	__u32 high = peek_unit(b, big_endian), low;

	b->at += high == DAMAGED ? 1 : 2;
	if (!is_surrogate(high))
		return high;

	low = peek_unit(b, big_endian);
	if (high >= 0xdc00 || low < 0xdc00 || !is_surrogate(low))
		return DAMAGED;
	b->at += 2;

	return 0x10000 + ((high & 0x3ff) << 10 | (low & 0x3ff));
}

/* Where Latin-1 has controls that no text uses, Windows has put these. */
static __u32 next_latin1(struct bytes *b)
{
	static const __u16 windows[] = {
		0x20ac, 0x0020, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
		0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x0020, 0x017d, 0x0020,
		0x0020, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
		0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x0020, 0x017e, 0x0178,
	};
	__u8 byte = *b->at++;

	return byte >= 0x80 && byte < 0xa0 ? windows[byte - 0x80] : byte;
}

/* Return: whether some bytes beyond ASCII make UTF-8, and no more of them fail to. */
bool looks_like_utf8(const void *bytes, size_t len)
{
	struct bytes b = { bytes, (const __u8 *)bytes + len };
	size_t good = 0, bad = 0;

	while (b.at < b.end) {
		__u32 ch = next_utf8(&b);

		bad += ch == DAMAGED;
		good += ch != DAMAGED && ch >= 0x80;
	}

	return good && good >= bad;
}

/* Read as UTF-8, their NULs would put blanks between the letters. */
static void reject_utf32_and_bare_utf16(const struct input *in)
{
	const __u8 *at = in->bytes;

	if (in->len < 4)
		return;
	if (!at[in->utf16 ? 2 : 0] && !at[in->utf16 ? 3 : 1] && (in->utf16 || at[3]))
		fail(EXIT_FAILURE, "%s: this looks like UTF-32; save it as UTF-8", in->name);
	if (!in->pos && ((!at[0] && !at[2]) || (!at[1] && !at[3])))
		fail(EXIT_FAILURE,
		     "%s: this looks like UTF-16 without a byte order mark; save it as UTF-8",
		     in->name);
}

static __u32 replace_control(__u32 ch)
{
	if (ch == '\n' || ch == '\r' || ch == NEXT_LINE || ch == LINE_END || ch == PARAGRAPH_END)
		return '\n';
	if (ch < ' ' || (ch >= 0x7f && ch < 0xa0))
		return ' ';

	return ch == DAMAGED ? '?' : ch;
}

/* Decode what input_open() has read. Guesses and damage are reported on standard error. */
void decode_text(const struct input *in, struct text *text)
{
	struct bytes b = { in->bytes + in->pos, in->bytes + in->len };
	bool latin1 = !in->pos && !looks_like_utf8(in->bytes, in->len), warned = false;
	unsigned int line = 1;
	__u32 ch, last = 0;

	reject_utf32_and_bare_utf16(in);
	for (text->len = 0; b.at < b.end; last = ch) {
		if (in->utf16)
			ch = next_utf16(&b, in->big_endian);
		else
			ch = latin1 ? next_latin1(&b) : next_utf8(&b);

		if (!warned && latin1 && b.at[-1] >= 0x80) {
			warnx("%s: line %u is not UTF-8; reading the text as Latin-1", in->name,
			      line);
			warned = true;
		} else if (!warned && ch == DAMAGED) {
			warnx("%s: line %u: showing ? for bytes that are not %s", in->name, line,
			      in->utf16 ? "UTF-16" : "UTF-8");
			warned = true;
		}

		if (last == '\r' && ch == '\n')
			continue;
		text->chars[text->len++] = replace_control(ch);
		line += replace_control(ch) == '\n';
	}
}

/* Return: the number of bytes put at @out, at most UTF8_MAX. */
size_t encode_utf8(__u32 ch, __u8 *out)
{
	static const __u8 leads[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	size_t more = (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000), i;

	out[0] = leads[more] | ch >> 6 * more;
	for (i = 1; i <= more; i++)
		out[i] = 0x80 | (ch >> 6 * (more - i) & 0x3f);

	return more + 1;
}
