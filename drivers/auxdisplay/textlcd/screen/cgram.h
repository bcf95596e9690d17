/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_CGRAM_H
#define TEXTLCD_CGRAM_H

#include <linux/bits.h>
#include <linux/types.h>

#include "charset/charset.h"

#define TEXTLCD_SLOTS		8
#define TEXTLCD_SLOT_ROWS	8
#define TEXTLCD_CGRAM_SIZE	(TEXTLCD_SLOTS * TEXTLCD_SLOT_ROWS)
#define TEXTLCD_CGRAM_CODES	0x10	/* codes below this show a slot */
#define TEXTLCD_DOTS		0x1f	/* the bits of a row that are shown */

/**
 * struct textlcd_cgram - who has which glyph slot
 * @rows: the glyphs that programs have defined; zero elsewhere
 * @defined: mask of the slots that belong to programs
 * @glyph: the font's character in each other slot, or 0. It stays after the
 *	last cell has gone, so that a redraw finds it in the same place.
 *
 * Slots here are always the eight of the 5x8 font. A glyph of the tall 5x10
 * font takes an even slot and the one after it.
 */
struct textlcd_cgram {
	u8 rows[TEXTLCD_CGRAM_SIZE];
	u8 defined;
	u16 glyph[TEXTLCD_SLOTS];
};

/* Return: the mask of the slots that a character code shows. */
static inline u8 textlcd_code_slots(u8 code, bool tall)
{
	if (code >= TEXTLCD_CGRAM_CODES)
		return 0;

	return tall ? 3 << (code & 6) : 1 << (code & 7);
}

int textlcd_cgram_find(const struct textlcd_cgram *cgram, u16 glyph);
void textlcd_cgram_assign(struct textlcd_cgram *cgram, const struct textlcd_cell *cells,
			  unsigned int count, bool tall);
void textlcd_cgram_render(const struct textlcd_cgram *cgram, u8 rows[TEXTLCD_CGRAM_SIZE]);

#endif
