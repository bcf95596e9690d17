/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_IOCTL_GLYPHS_H
#define TEXTLCD_IOCTL_GLYPHS_H

#include "screen/screen.h"

#define TEXTLCD_TALL_GLYPH_ROWS	11

struct textlcd;

/* Return: how many of the 5x8 slots make one glyph. */
static inline unsigned int textlcd_glyph_span(const struct textlcd_screen *scr)
{
	return textlcd_is_tall(scr->modes) ? 2 : 1;
}

static inline unsigned int textlcd_glyph_height(const struct textlcd_screen *scr)
{
	return textlcd_is_tall(scr->modes) ? TEXTLCD_TALL_GLYPH_ROWS : TEXTLCD_SLOT_ROWS;
}

int textlcd_get_glyphs(struct textlcd *lcd, void *arg);
int textlcd_set_glyphs(struct textlcd *lcd, void *arg);

#endif
