// SPDX-License-Identifier: GPL-2.0-only
/*
 * Filling and moving runs of cells. Three bytes of a write can move most of the
 * display, so a character is not looked up or given its slot again on the way.
 */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "edit.h"

#define SPARE_CELL	TEXTLCD_MAX_CELLS	/* always blank; copying it takes one store */

/* Put @ch into the columns from @from up to @to, which exist and are at least one. */
void textlcd_edit_fill(struct textlcd_screen *scr, unsigned int row, unsigned int from,
		       unsigned int to, u32 ch)
{
	struct textlcd_cell *first, copy;
	unsigned int index;

	textlcd_screen_blank(scr, row, from, to);
	index = textlcd_screen_put(scr, row, from, ch);
	first = &scr->cells[index];
	copy = *first;
	copy.leads = false;
	if (first->glyph)
		first->leads = true;
	else if (copy.code < TEXTLCD_CGRAM_CODES)
		scr->cgram.codes[copy.code % TEXTLCD_SLOTS] += to - from - 1;

	while (++from < to) {
		index = textlcd_cell_index(&scr->geo, row, from);
		scr->cells[index] = copy;
	}
	scr->used[row].to = max_t(u8, scr->used[row].to, index + 1);
}

/* Move the bits from @from up to @to onto others that are clear, or their own. */
static void textlcd_move_bits(unsigned long *map, unsigned int from, unsigned int to, int distance)
{
	unsigned int first = from / BITS_PER_LONG, last = (to - 1) / BITS_PER_LONG;
	unsigned int shift = (unsigned int)distance % BITS_PER_LONG, i;
	int words = (distance - (int)shift) / (int)BITS_PER_LONG;

	for (i = first; i <= last; i++) {
		int word = distance > 0 ? first + last - i : i;
		unsigned long bits = map[word];

		if (word == first)
			bits &= ~0UL << from % BITS_PER_LONG;
		if (word == last)
			bits &= ~0UL >> -to % BITS_PER_LONG;
		map[word] ^= bits;

		if (bits << shift)
			map[word + words] |= bits << shift;
		if (shift && bits >> (BITS_PER_LONG - shift))
			map[word + words + 1] |= bits >> (BITS_PER_LONG - shift);
	}
}

/* Return: true only if no cell has a slot, and none is kept from having one. */
static bool textlcd_cgram_is_idle(const struct textlcd_cgram *cgram)
{
	return !(cgram->shown | cgram->coded | cgram->defined | cgram->stale);
}

/* The slots' records name cells by their index, so they have to follow. */
static void textlcd_move_records(struct textlcd_cgram *cgram, unsigned int from, unsigned int to,
				 int distance)
{
	unsigned int need;
	u8 *first;

	for (first = cgram->first; first < cgram->first + TEXTLCD_SLOTS; first++)
		if (*first - from < to - from)
			*first += distance;
	for (need = 0; need < TEXTLCD_NEEDS; need++)
		if (cgram->asked & BIT(need))
			textlcd_move_bits(cgram->waiting[need], from, to, distance);
}

/* Move cells onto others that are blank, or their own. Blanks are left behind. */
static void textlcd_move_cells(struct textlcd_screen *scr, int from, int to, int distance)
{
	struct textlcd_cell *cells = scr->cells, blank = cells[SPARE_CELL];

	if (from == to)
		return;

	memmove(&cells[from + distance], &cells[from], (to - from) * sizeof(*cells));
	if (!textlcd_cgram_is_idle(&scr->cgram))
		textlcd_move_records(&scr->cgram, from, to, distance);

	if (distance > 0)
		to = min(to, from + distance);
	else
		from = max(from, to + distance);
	while (from < to)
		cells[from++] = blank;
}

/* Move a row's text from @col to the margin right by @count, or left over @col if negative. */
void textlcd_edit_slide(struct textlcd_screen *scr, unsigned int row, unsigned int col, int count)
{
	int margin = textlcd_screen_margin(scr), room = margin - col;
	int half = margin / 2, gap = TEXTLCD_LINE_SIZE - half;
	int start = scr->geo.row_start[row], from = start + col, to = start + margin;
	struct textlcd_span *used = &scr->used[row];

	count = clamp(count, -room, room);
	if (count > 0) {
		textlcd_screen_blank(scr, row, margin - count, margin);
		to -= count;
	} else {
		textlcd_screen_blank(scr, row, col, col - count);
		from -= count;
	}

	/* The halves of a split row are joined meanwhile. */
	if (scr->geo.split)
		textlcd_move_cells(scr, half + gap, margin + gap, -gap);
	textlcd_move_cells(scr, from, to, count);
	if (scr->geo.split)
		textlcd_move_cells(scr, half, margin, gap);

	used->from = min_t(u8, used->from, textlcd_cell_index(&scr->geo, row, col));
	used->to = max_t(u8, used->to, textlcd_cell_index(&scr->geo, row, margin - 1) + 1);
	scr->marquee_rows &= ~BIT(row);
}

/* From the end, so that a run of one glyph loses its leading cell only once. */
static void textlcd_drop_cells(struct textlcd_screen *scr, struct textlcd_span span)
{
	struct textlcd_cell *cell = &scr->cells[span.to], blank = scr->cells[SPARE_CELL];

	while (cell > &scr->cells[span.from]) {
		if (textlcd_uses_cgram(--cell))
			textlcd_cgram_remove(&scr->cgram, scr->cells, cell - scr->cells,
					     scr->geo.chips * TEXTLCD_DDRAM_SIZE);
		*cell = blank;
	}
}

/* Move the rows from @top up to @bottom down by @count, or up if negative. */
void textlcd_edit_scroll(struct textlcd_screen *scr, unsigned int top, unsigned int bottom,
			 int count)
{
	int step = count > 0 ? -1 : 1, last = count > 0 ? top : bottom - 1;
	unsigned int row = top + bottom - 1 - last;

	for (; row != last + step; row += step) {
		struct textlcd_span used = scr->used[row];
		unsigned int there = row + count;
		int distance;

		if (used.from >= used.to)
			continue;

		scr->used[row] = (struct textlcd_span){ .from = TEXTLCD_MAX_CELLS };
		if (there < top || there >= bottom) {
			textlcd_drop_cells(scr, used);
			continue;
		}

		distance = scr->geo.row_start[there] - scr->geo.row_start[row];
		textlcd_move_cells(scr, used.from, used.to, distance);
		scr->used[there].from = used.from + distance;
		scr->used[there].to = used.to + distance;
	}
	scr->wiped[last] = 0;
	scr->marquee_rows &= ~(BIT(bottom) - BIT(top));
}
