// SPDX-License-Identifier: GPL-2.0-only
/* Shares the eight glyph slots between programs and the built-in font. */

#include <linux/errno.h>
#include <linux/string.h>

#include "charset/font.h"
#include "cgram.h"

/* Return: the slot that holds the font's character @glyph, or -ENOENT. */
int textlcd_cgram_find(const struct textlcd_cgram *cgram, u16 glyph)
{
	int slot;

	for (slot = 0; glyph && slot < TEXTLCD_SLOTS; slot++)
		if (cgram->glyph[slot] == glyph)
			return slot;

	return -ENOENT;
}

/* Programs tend to count up from slot 0, so the font counts down. */
static int textlcd_cgram_pick(const struct textlcd_cgram *cgram, u8 taken)
{
	int slot, best = -ENOSPC;

	for (slot = TEXTLCD_SLOTS - 1; slot >= 0; slot--) {
		if (taken & BIT(slot))
			continue;
		if (!cgram->glyph[slot])
			return slot;
		if (best < 0)
			best = slot;
	}

	return best;
}

/**
 * textlcd_cgram_assign() - give slots to the cells that need the font
 * @cgram: the slots
 * @cells: every cell of the display
 * @count: their number
 * @tall: the 5x10 font is in use
 *
 * A character keeps its slot while any cell has it, unless a program claims
 * the slot, by defining it or by putting its code into a cell.
 */
void textlcd_cgram_assign(struct textlcd_cgram *cgram, const struct textlcd_cell *cells,
			  unsigned int count, bool tall)
{
	u8 taken = cgram->defined;
	bool waiting = false;
	unsigned int i;
	int slot;

	if (tall)
		taken |= taken >> 1 | 0xaa;
	for (i = 0; i < count; i++)
		taken |= textlcd_code_slots(cells[i].code, tall);
	for (slot = 0; slot < TEXTLCD_SLOTS; slot++)
		if (taken & BIT(slot))
			cgram->glyph[slot] = 0;

	for (i = 0; i < count; i++) {
		slot = textlcd_cgram_find(cgram, cells[i].glyph);
		if (slot >= 0)
			taken |= BIT(slot);
		else if (cells[i].glyph)
			waiting = true;
	}

	for (i = 0; waiting && i < count; i++) {
		if (!cells[i].glyph || textlcd_cgram_find(cgram, cells[i].glyph) >= 0)
			continue;

		slot = textlcd_cgram_pick(cgram, taken);
		if (slot < 0)
			break;
		cgram->glyph[slot] = cells[i].glyph;
		taken |= BIT(slot);
	}
}

/* Fill @rows with what the controller's CGRAM should hold. */
void textlcd_cgram_render(const struct textlcd_cgram *cgram, u8 rows[TEXTLCD_CGRAM_SIZE])
{
	unsigned int slot;

	memcpy(rows, cgram->rows, TEXTLCD_CGRAM_SIZE);
	for (slot = 0; slot < TEXTLCD_SLOTS; slot++)
		if (cgram->glyph[slot])
			textlcd_font_draw(cgram->glyph[slot], &rows[slot * TEXTLCD_SLOT_ROWS]);
}
