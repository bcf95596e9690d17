// SPDX-License-Identifier: GPL-2.0-only
/* Decodes, encodes and recognises UTF-8. */

#include "utf8.h"

/* Return: the character at *@pos, which moves past it. One that is cut short is INVALID_CHAR. */
int utf8_decode(const __u8 **pos, const __u8 *end)
{
	static const int min_value[] = { 0x80, 0x800, 0x10000 };
	int ch = *(*pos)++, more = 1 + (ch >= 0xe0) + (ch >= 0xf0), i;

	if (ch < 0x80)
		return ch;
	if (ch < 0xc0 || ch >= 0xf8)
		return INVALID_CHAR;

	ch &= 0x3f >> more;
	for (i = 0; i < more; i++) {
		if (*pos == end || (**pos & 0xc0) != 0x80)
			return INVALID_CHAR;
		ch = ch << 6 | (*(*pos)++ & 0x3f);
	}
	if (ch < min_value[more - 1] || ch > INVALID_CHAR || is_surrogate(ch))
		return INVALID_CHAR;

	return ch;
}

/* Return: the number of bytes put at @out, at most UTF8_MAX. */
size_t utf8_encode(int ch, char *out)
{
	static const __u8 leads[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	size_t more = (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000), i;

	out[0] = leads[more] | ch >> 6 * more;
	for (i = 1; i <= more; i++)
		out[i] = 0x80 | (ch >> 6 * (more - i) & 0x3f);

	return more + 1;
}

/* Return: the number of valid characters beyond ASCII. @invalid gets that of the invalid ones. */
size_t utf8_count(const void *bytes, size_t len, size_t *invalid)
{
	const __u8 *pos = bytes, *end = pos + len;
	size_t valid = 0;

	for (*invalid = 0; pos < end;) {
		int ch = utf8_decode(&pos, end);

		*invalid += ch == INVALID_CHAR;
		valid += ch != INVALID_CHAR && ch >= 0x80;
	}

	return valid;
}

bool looks_like_utf8(const void *bytes, size_t len)
{
	size_t invalid, valid = utf8_count(bytes, len, &invalid);

	return valid && valid >= invalid;
}
