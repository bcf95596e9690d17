// SPDX-License-Identifier: GPL-2.0-only
/* Shares the eight glyph slots between programs and the built-in font. */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "charset/font.h"
#include "cgram.h"

static int textlcd_find_slot(const u16 glyphs[TEXTLCD_SLOTS], u16 glyph)
{
	int slot;

	for (slot = TEXTLCD_SLOTS - 1; slot >= 0; slot--)
		if (glyphs[slot] == glyph)
			return slot;

	return -ENOENT;
}

/* Return: the slot that holds the font's character @glyph, which is not 0; or -ENOENT. */
int textlcd_cgram_find(const struct textlcd_cgram *cgram, u16 glyph)
{
	return textlcd_find_slot(cgram->glyph, glyph);
}

static void textlcd_cgram_ask(struct textlcd_cgram *cgram, const struct textlcd_cell *cells,
			      unsigned int index)
{
	unsigned int need = cells[index].need;

	__set_bit(index, cgram->waiting[need]);
	cgram->asked |= BIT(need);
}

static void textlcd_cgram_show(struct textlcd_cgram *cgram, struct textlcd_cell *cells,
			       unsigned int slot, unsigned int index)
{
	if (cgram->shown & BIT(slot))
		cells[cgram->first[slot]].leads = false;
	else
		cgram->since[slot] = cgram->arrivals++;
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
		textlcd_cgram_ask(cgram, cells, index);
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

	__clear_bit(index, cgram->waiting[cell->need]);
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

	/* Rows that have moved can put the others before it. */
	if (cell == end)
		for (cell = cells; cell->glyph != glyph; cell++)
			;

	if (cell != &cells[index]) {
		cell->leads = true;
		textlcd_cgram_add(cgram, cells, cell - cells);
	}
}

/* Every cell is about to be overwritten. */
void textlcd_cgram_remove_all(struct textlcd_cgram *cgram)
{
	cgram->coded = 0;
	cgram->shown = 0;
	cgram->arrivals = 0;
	memset(cgram->codes, 0, sizeof(cgram->codes));
	if (cgram->asked) {
		memset(cgram->waiting, 0, sizeof(cgram->waiting));
		cgram->asked = 0;
	}
}

static void textlcd_cgram_empty(struct textlcd_cgram *cgram, unsigned int slot)
{
	unsigned int need;

	cgram->glyph[slot] = 0;
	cgram->lent &= ~BIT(slot);
	cgram->shown &= ~BIT(slot);
	for (need = 0; need < TEXTLCD_NEEDS; need++)
		cgram->by_need[need] &= ~BIT(slot);
}

static void textlcd_cgram_take_back(struct textlcd_cgram *cgram, const struct textlcd_cell *cells,
				    unsigned int slot)
{
	if (cgram->shown & BIT(slot))
		textlcd_cgram_ask(cgram, cells, cgram->first[slot]);
	textlcd_cgram_empty(cgram, slot);
}

/* Put the glyph whose first cell is at @index into @slot. */
static void textlcd_cgram_lend(struct textlcd_cgram *cgram, struct textlcd_cell *cells,
			       unsigned int slot, unsigned int index)
{
	unsigned int need = cells[index].need, more;

	for (more = need + 1; more < TEXTLCD_NEEDS; more++)
		if (cgram->by_need[more] & BIT(slot))
			cgram->former[slot] = cgram->glyph[slot];

	textlcd_cgram_empty(cgram, slot);
	cgram->glyph[slot] = cells[index].glyph;
	cgram->lent |= BIT(slot);
	cgram->by_need[need] |= BIT(slot);
	textlcd_cgram_show(cgram, cells, slot, index);
}

/* Return: the slots whose glyphs have the least need, if that is less than @need; or 0. */
static u8 textlcd_cgram_yielding(const struct textlcd_cgram *cgram, unsigned int need)
{
	unsigned int less;

	for (less = 0; less < need; less++)
		if (cgram->by_need[less])
			return cgram->by_need[less];

	return 0;
}

/* Take back that one of the shown @slots whose glyph came last. Return: its mask. */
static u8 textlcd_cgram_evict(struct textlcd_cgram *cgram, const struct textlcd_cell *cells,
			      u8 slots)
{
	unsigned int last = __fls(slots), slot;

	for (; slots; slots &= ~BIT(slot)) {
		slot = __fls(slots);
		if (cgram->since[slot] > cgram->since[last])
			last = slot;
	}
	textlcd_cgram_take_back(cgram, cells, last);

	return BIT(last);
}

/* Serve the cell at @index from the @spare slots, or swap one for its glyph's former slot. */
static void textlcd_cgram_serve(struct textlcd_cgram *cgram, struct textlcd_cell *cells,
				unsigned int index, u8 spare)
{
	/* Empty slots go first. Programs tend to count up, so the font counts down. */
	unsigned int slot = __fls((spare & ~cgram->lent) ?: spare);
	int home = textlcd_find_slot(cgram->former, cells[index].glyph);

	if (home >= 0) {
		if (cgram->shown & BIT(home)) {
			textlcd_cgram_lend(cgram, cells, slot, cgram->first[home]);
			cgram->since[slot] = cgram->since[home];
		}
		if ((cgram->shown | spare) & BIT(home)) {
			textlcd_cgram_empty(cgram, home);
			slot = home;
		}
		cgram->former[home] = 0;
	}
	textlcd_cgram_lend(cgram, cells, slot, index);
}

/**
 * textlcd_cgram_assign() - give slots to the cells that need the font
 * @cgram: the slots
 * @cells: every cell of the display
 * @tall: the 5x10 font is in use
 *
 * A character keeps its slot while any cell has it, unless one with more need
 * finds no other, or a program claims the slot, by defining it or by putting its
 * code into a cell. Those without one are served by need, and then in the order
 * of their cells.
 */
void textlcd_cgram_assign(struct textlcd_cgram *cgram, struct textlcd_cell *cells, bool tall)
{
	u8 claimed = cgram->defined | cgram->coded, spare, yielding;
	unsigned int index, need;

	if (tall)
		claimed |= claimed >> 1 | TEXTLCD_ODD_SLOTS;
	while (claimed & cgram->lent)
		textlcd_cgram_take_back(cgram, cells, __fls(claimed & cgram->lent));

	while (cgram->asked) {
		need = __fls(cgram->asked);
		spare = ~(claimed | cgram->shown);
		yielding = spare ? 0 : textlcd_cgram_yielding(cgram, need);
		if (!spare && !yielding)
			break;

		index = find_first_bit(cgram->waiting[need], TEXTLCD_MAX_CELLS);
		if (index >= TEXTLCD_MAX_CELLS) {
			cgram->asked &= ~BIT(need);
			continue;
		}

		__clear_bit(index, cgram->waiting[need]);
		if (textlcd_cgram_find(cgram, cells[index].glyph) >= 0)
			continue;

		if (!spare)
			spare = textlcd_cgram_evict(cgram, cells, yielding);
		textlcd_cgram_serve(cgram, cells, index, spare);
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
