/* SPDX-License-Identifier: GPL-2.0-only */
/* Glyphs as pictures that can be edited in place. */
#ifndef TEXTLCD_FONT_STRIP_H
#define TEXTLCD_FONT_STRIP_H

#include <linux/types.h>

#include "font.h"

#define TEXTLCD_STRIP_GLYPHS	8
#define TEXTLCD_STRIP_DOTS	5
#define TEXTLCD_STRIP_PITCH	8

/**
 * struct textlcd_strip - glyphs drawn side by side
 * @chars: their code points, ascending here and from one strip to the next
 * @rows: the picture: '#' is a dot, '.' is none, and three spaces part the glyphs
 *
 * A strip need not be full, so a new glyph can go into a strip of its own.
 */
struct textlcd_strip {
	u16 chars[TEXTLCD_STRIP_GLYPHS];
	char rows[TEXTLCD_FONT_ROWS][TEXTLCD_STRIP_GLYPHS * TEXTLCD_STRIP_PITCH];
};

bool textlcd_strip_draw(const struct textlcd_strip *strips, size_t count, u32 ch,
			u8 rows[TEXTLCD_FONT_ROWS]);

#endif
