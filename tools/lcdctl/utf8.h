/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_UTF8_H
#define LCDCTL_UTF8_H

#include <stdbool.h>
#include <stddef.h>

#include <linux/types.h>

#define UTF8_MAX	4
#define INVALID_CHAR	0x110000

static inline bool is_surrogate(int ch)
{
	return ch >= 0xd800 && ch < 0xe000;
}

int utf8_decode(const __u8 **pos, const __u8 *end);
size_t utf8_encode(int ch, char *out);
size_t utf8_count(const void *bytes, size_t len, size_t *invalid);
bool looks_like_utf8(const void *bytes, size_t len);

#endif
