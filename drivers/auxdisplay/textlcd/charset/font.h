/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_FONT_H
#define TEXTLCD_FONT_H

#include <linux/types.h>

#define TEXTLCD_FONT_ROWS	8

bool textlcd_font_has(u32 ch);
bool textlcd_font_draw(u32 ch, u8 rows[TEXTLCD_FONT_ROWS]);

#endif
