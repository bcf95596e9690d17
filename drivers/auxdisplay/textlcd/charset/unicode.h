/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_UNICODE_H
#define TEXTLCD_UNICODE_H

#include <linux/types.h>

bool textlcd_is_zero_width(u32 ch);
u32 textlcd_compose(u32 base, u32 mark);
bool textlcd_decompose(u32 ch, u32 *base, u32 *mark);
u32 textlcd_lookalike(u32 ch);
char textlcd_nearest_ascii(u32 ch);
char textlcd_plain_ascii(u32 ch);

#endif
