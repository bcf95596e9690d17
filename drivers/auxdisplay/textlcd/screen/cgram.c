// SPDX-License-Identifier: GPL-2.0-only
/* Shares the eight glyph slots between programs and the built-in font. */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "charset/font.h"
#include "cgram.h"

/* Return: the slot that holds the font's character @glyph, which is not 0; or -ENOENT. */
int textlcd_cgram_find(const struct textlcd_cgram *cgram, u16 glyph)
{
	int slot;

	for (slot = TEXTLCD_SLOTS - 1; slot >= 0; slot--)
		if (cgram->glyph[slot] == glyph)
			return slot;

	return -ENOENT;
}

static void textlcd_cgram_show(struct textlcd_cgram *cgram, struct textlcd_cell *cells,
			       unsigned int slot, unsigned int index)
{
	if (cgram->shown & BIT(slot))
		cells[cgram->first[slot]].leads = false;
	cells[index].leads = true;
	cgram->first[slot] = index;
	cgram->shown |= BIT(slot);
}

/* The cell at @index, for which textlcd_uses_cgram() holds, has just been written. */
void textlcd_cgram_add(struct textlcd_cgram *cgram, struct textlcd_cell *cells, unsigned int index)
{
	const struct textlcd_cell *cell = &cells[index];
	int slot;

	if (!cell->glyph) {
		slot = cell->code % TEXTLCD_SLOTS;
		cgram->codes[slot]++;
		cgram->coded |= BIT(slot);
		cgram->stale = true;
		return;
	}

	slot = textlcd_cgram_find(cgram, cell->glyph);
	if (slot < 0) {
		__set_bit(index, cgram->waiting);
		cgram->stale = true;
	} else if (!(cgram->shown & BIT(slot)) || index < cgram->first[slot]) {
		textlcd_cgram_show(cgram, cells, slot, index);
	}
}

/* Such a cell, one of @count, is about to be overwritten. @cells has room for one more. */
void textlcd_cgram_remove(struct textlcd_cgram *cgram, struct textlcd_cell *cells,
			  unsigned int index, unsigned int count)
{
	struct textlcd_cell *cell = &cells[index], *end = &cells[count];
	u16 glyph = cell->glyph;
	int slot;

	cgram->stale = true;
	if (!glyph) {
		slot = cell->code % TEXTLCD_SLOTS;
		if (!--cgram->codes[slot])
			cgram->coded &= ~BIT(slot);
		return;
	}

	__clear_bit(index, cgram->waiting);
	if (!cell->leads)
		return;

	slot = textlcd_cgram_find(cgram, glyph);
	if (slot >= 0 && cgram->first[slot] == index)
		cgram->shown &= ~BIT(slot);

	/* With a sentinel, the longest loop that a byte can cause takes half the time. */
	end->glyph = glyph;
	do {
		cell++;
	} while (cell->glyph != glyph);
	end->glyph = 0;

	if (cell < end) {
		cell->leads = true;
		textlcd_cgram_add(cgram, cells, cell - cells);
	}
}

/* Every cell is about to be overwritten. */
void textlcd_cgram_remove_all(struct textlcd_cgram *cgram)
{
	cgram->coded = 0;
	cgram->shown = 0;
	memset(cgram->codes, 0, sizeof(cgram->codes));
	bitmap_zero(cgram->waiting, TEXTLCD_MAX_CELLS);
}

static void textlcd_cgram_take_back(struct textlcd_cgram *cgram, unsigned int slot)
{
	if (cgram->shown & BIT(slot))
		__set_bit(cgram->first[slot], cgram->waiting);
	cgram->glyph[slot] = 0;
	cgram->lent &= ~BIT(slot);
	cgram->shown &= ~BIT(slot);
}

/**
 * textlcd_cgram_assign() - give slots to the cells that need the font
 * @cgram: the slots
 * @cells: every cell of the display
 * @tall: the 5x10 font is in use
 *
 * A character keeps its slot while any cell has it, unless a program claims
 * the slot, by defining it or by putting its code into a cell. Those without
 * one are served in the order of their cells.
 */
void textlcd_cgram_assign(struct textlcd_cgram *cgram, struct textlcd_cell *cells, bool tall)
{
	u8 claimed = cgram->defined | cgram->coded, spare;
	unsigned int index, slot;

	if (tall)
		claimed |= claimed >> 1 | TEXTLCD_ODD_SLOTS;
	while (claimed & cgram->lent)
		textlcd_cgram_take_back(cgram, __fls(claimed & cgram->lent));

	while ((spare = ~(claimed | cgram->shown))) {
		index = find_first_bit(cgram->waiting, TEXTLCD_MAX_CELLS);
		if (index >= TEXTLCD_MAX_CELLS)
			break;

		__clear_bit(index, cgram->waiting);
		if (textlcd_cgram_find(cgram, cells[index].glyph) >= 0)
			continue;

		/* Empty slots go first. Programs tend to count up, so the font counts down. */
		slot = __fls((spare & ~cgram->lent) ?: spare);
		cgram->glyph[slot] = cells[index].glyph;
		cgram->lent |= BIT(slot);
		textlcd_cgram_show(cgram, cells, slot, index);
	}
	cgram->stale = false;
}

/* Fill @rows with what the controller's CGRAM should hold, at least in @slots. */
void textlcd_cgram_render(const struct textlcd_cgram *cgram, u8 slots, u8 rows[TEXTLCD_CGRAM_SIZE])
{
	unsigned int slot;

	memcpy(rows, cgram->rows, TEXTLCD_CGRAM_SIZE);
	for (slots &= cgram->lent; slots; slots &= ~BIT(slot)) {
		slot = __fls(slots);
		textlcd_font_draw(cgram->glyph[slot], &rows[slot * TEXTLCD_SLOT_ROWS]);
	}
}
