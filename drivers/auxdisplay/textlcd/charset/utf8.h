/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_UTF8_H
#define TEXTLCD_UTF8_H

#include <linux/bits.h>
#include <linux/types.h>

/* A "character" is a code point, or a ROM code with this bit set. */
#define TEXTLCD_RAW		((u32)BIT(31))

#define TEXTLCD_UTF8_MAX	4

/**
 * struct textlcd_utf8 - a decoder that can stop after any byte
 * @bytes: the start of a sequence
 * @len: how much of it has come
 * @invalid: set when bytes turn out not to be UTF-8; the owner clears it
 */
struct textlcd_utf8 {
	u8 bytes[TEXTLCD_UTF8_MAX];
	u8 len;
	bool invalid;
};

unsigned int textlcd_utf8_decode(struct textlcd_utf8 *dec, u8 byte, bool utf8,
				 u32 out[TEXTLCD_UTF8_MAX]);
unsigned int textlcd_utf8_flush(struct textlcd_utf8 *dec, u32 out[TEXTLCD_UTF8_MAX]);
unsigned int textlcd_utf8_encode(u32 ch, u8 *out);

#endif
