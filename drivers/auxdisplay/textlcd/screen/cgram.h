/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_CGRAM_H
#define TEXTLCD_CGRAM_H

#include <linux/bitmap.h>
#include <linux/bits.h>
#include <linux/types.h>

#include "charset/charset.h"

#define TEXTLCD_SLOTS		8
#define TEXTLCD_ODD_SLOTS	0xaa
#define TEXTLCD_SLOT_ROWS	8
#define TEXTLCD_CGRAM_SIZE	(TEXTLCD_SLOTS * TEXTLCD_SLOT_ROWS)
#define TEXTLCD_CGRAM_CODES	0x10	/* codes below this show a slot */
#define TEXTLCD_DOTS		0x1f	/* the bits of a row that are shown */

/**
 * struct textlcd_cgram - who has which glyph slot
 * @rows: the glyphs that programs have defined; zero elsewhere
 * @defined: mask of the slots that belong to programs
 * @coded: mask of the slots whose code is in a cell
 * @lent: mask of the slots that have a @glyph
 * @shown: mask of those whose @glyph is in a cell
 * @asked: mask of the needs whose @waiting may not be empty
 * @by_need: for each need, mask of the slots whose @glyph has it
 * @stale: textlcd_cgram_assign() may have work to do
 * @glyph: the font's character in a slot, or 0. It stays after the last cell
 *	has gone, so that a redraw finds it in the same place.
 * @former: the needier glyph that a slot had before, and that returns to it; or 0.
 *	Without this, redrawing a picture could leave its glyphs in other slots.
 * @codes: how many cells have each slot's code
 * @first: for a slot in @shown, the first cell with its @glyph
 * @since: for a slot in @shown, @arrivals when it came to be so
 * @arrivals: counts glyphs as they appear. It only breaks ties, so it may wrap.
 * @waiting: by need, cells that ask for a slot; some may have got theirs since
 *
 * Slots here are always the eight of the 5x8 font. A glyph of the tall 5x10
 * font takes an even slot and the one after it.
 *
 * Any byte of a write can make a slot change hands, so that must not take a
 * look at every cell. A glyph's first cell stands for the others: it alone
 * joins @waiting when the slot is lost, and only when it is overwritten is
 * there a search, for the next.
 */
struct textlcd_cgram {
	u8 rows[TEXTLCD_CGRAM_SIZE];
	u8 defined;
	u8 coded;
	u8 lent;
	u8 shown;
	u8 asked;
	u8 by_need[TEXTLCD_NEEDS];
	bool stale;
	u16 glyph[TEXTLCD_SLOTS];
	u16 former[TEXTLCD_SLOTS];
	u8 codes[TEXTLCD_SLOTS];
	u8 first[TEXTLCD_SLOTS];
	u8 since[TEXTLCD_SLOTS];
	u8 arrivals;
	unsigned long waiting[TEXTLCD_NEEDS][BITS_TO_LONGS(TEXTLCD_MAX_CELLS)];
};

static inline bool textlcd_uses_cgram(const struct textlcd_cell *cell)
{
	return cell->glyph || cell->code < TEXTLCD_CGRAM_CODES;
}

/* Return: the mask of the slots that a character code shows. */
static inline u8 textlcd_code_slots(u8 code, bool tall)
{
	if (code >= TEXTLCD_CGRAM_CODES)
		return 0;

	return tall ? 3 << (code & 6) : 1 << (code & 7);
}

int textlcd_cgram_find(const struct textlcd_cgram *cgram, u16 glyph);
void textlcd_cgram_add(struct textlcd_cgram *cgram, struct textlcd_cell *cells, unsigned int index);
void textlcd_cgram_remove(struct textlcd_cgram *cgram, struct textlcd_cell *cells,
			  unsigned int index, unsigned int count);
void textlcd_cgram_remove_all(struct textlcd_cgram *cgram);
void textlcd_cgram_assign(struct textlcd_cgram *cgram, struct textlcd_cell *cells, bool tall);
void textlcd_cgram_render(const struct textlcd_cgram *cgram, u8 slots, u8 rows[TEXTLCD_CGRAM_SIZE]);

#endif
