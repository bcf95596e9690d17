/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DECODE_H
#define LCDCTL_DECODE_H

#include <stdbool.h>
#include <stddef.h>

#include <linux/types.h>

#include "input.h"

#define UTF8_MAX	4
#define TEXT_MAX	sizeof(((struct input *)NULL)->bytes)

/* Code points, with '\n' for every line end and no other control. */
struct text {
	size_t len;
	__u32 chars[TEXT_MAX];
};

bool looks_like_utf8(const void *bytes, size_t len);
void decode_text(const struct input *in, struct text *text);
size_t encode_utf8(__u32 ch, __u8 *out);

#endif
