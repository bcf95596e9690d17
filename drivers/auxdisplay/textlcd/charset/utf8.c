// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bytes to characters and back. The decoder in fs/nls needs a whole sequence
 * at once, and cannot tell one that is cut short from one that is wrong.
 */

#include "utf8.h"

static unsigned int textlcd_utf8_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 0;

	return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

static bool textlcd_utf8_continues(const struct textlcd_utf8 *dec, u8 byte)
{
	if (!dec->len || (byte & 0xc0) != 0x80)
		return false;
	if (dec->len > 1)
		return true;

	switch (dec->bytes[0]) {
	case 0xe0:
		return byte >= 0xa0;	/* else overlong */
	case 0xed:
		return byte < 0xa0;	/* else a surrogate */
	case 0xf0:
		return byte >= 0x90;	/* else overlong */
	case 0xf4:
		return byte < 0x90;	/* else past U+10FFFF */
	default:
		return true;
	}
}

/**
 * textlcd_utf8_flush() - give up on an unfinished sequence
 * @dec: the decoder
 * @out: its bytes, as ROM codes
 *
 * Return: the number of characters in @out, less than TEXTLCD_UTF8_MAX.
 */
unsigned int textlcd_utf8_flush(struct textlcd_utf8 *dec, u32 out[TEXTLCD_UTF8_MAX])
{
	unsigned int n;

	for (n = 0; n < dec->len; n++) {
		out[n] = TEXTLCD_RAW | dec->bytes[n];
		dec->invalid = true;
	}
	dec->len = 0;

	return n;
}

/**
 * textlcd_utf8_decode() - take one byte of text
 * @dec: the decoder
 * @byte: the byte
 * @utf8: false if every byte is a ROM code
 * @out: the characters that are now complete
 *
 * Control bytes, and bytes that are not valid UTF-8, come out as ROM codes.
 *
 * Return: the number of characters in @out.
 */
unsigned int textlcd_utf8_decode(struct textlcd_utf8 *dec, u8 byte, bool utf8,
				 u32 out[TEXTLCD_UTF8_MAX])
{
	unsigned int n;

	if (utf8 && textlcd_utf8_continues(dec, byte)) {
		dec->bytes[dec->len++] = byte;
		if (dec->len < textlcd_utf8_length(dec->bytes[0]))
			return 0;

		out[0] = dec->bytes[0] & (0x7f >> dec->len);
		for (n = 1; n < dec->len; n++)
			out[0] = out[0] << 6 | (dec->bytes[n] & 0x3f);
		dec->len = 0;
		return 1;
	}

	n = textlcd_utf8_flush(dec, out);
	if (!utf8 || byte < ' ' || byte == 0x7f) {
		out[n++] = TEXTLCD_RAW | byte;
	} else if (byte < 0x80) {
		out[n++] = byte;
	} else if (textlcd_utf8_length(byte)) {
		dec->bytes[dec->len++] = byte;
	} else {
		out[n++] = TEXTLCD_RAW | byte;
		dec->invalid = true;
	}

	return n;
}

/* Return: the number of bytes put at @out, at most TEXTLCD_UTF8_MAX. */
unsigned int textlcd_utf8_encode(u32 ch, u8 *out)
{
	unsigned int len = ch < 0x80 ? 1 : ch < 0x800 ? 2 : ch < 0x10000 ? 3 : 4;
	unsigned int i;

	for (i = len - 1; i; i--, ch >>= 6)
		out[i] = 0x80 | (ch & 0x3f);
	out[0] = len > 1 ? (0xf00 >> len | ch) & 0xff : ch;

	return len;
}
