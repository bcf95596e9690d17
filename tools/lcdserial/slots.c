// SPDX-License-Identifier: GPL-2.0-only
/*
 * Gives the display's slots to the glyphs that are in sight. No I/O.
 *
 * The client's own numbers will not do. It defines all eight and then expects a
 * full block from the ROM, and the driver's font needs what slots it can get.
 */

#include <limits.h>
#include <strings.h>

#include "slots.h"

#define ALL_SLOTS	((1U << GLYPHS) - 1)

/* Return: the number of dots that differ. */
unsigned int glyph_distance(const struct glyph *a, const struct glyph *b)
{
	unsigned int dots = 0, i;

	for (i = 0; i < GLYPH_ROWS; i++)
		dots += __builtin_popcount(a->rows[i] ^ b->rows[i]);

	return dots;
}

void shapes_add(struct shapes *shapes, const struct glyph *glyph)
{
	unsigned int i;

	for (i = 0; i < shapes->count; i++)
		if (!glyph_distance(&shapes->glyphs[i], glyph))
			return;

	shapes->glyphs[shapes->count++] = *glyph;
}

static void shapes_remove(struct shapes *shapes, unsigned int index)
{
	shapes->glyphs[index] = shapes->glyphs[--shapes->count];
}

/* Of the two that are most alike, remove the one with fewer dots. */
static void shapes_thin_out(struct shapes *shapes)
{
	static const struct glyph blank;
	const struct glyph *glyphs = shapes->glyphs;
	unsigned int least = UINT_MAX, loser = 0, distance, i, j;

	for (i = 0; i < shapes->count; i++) {
		for (j = 0; j < shapes->count; j++) {
			distance = glyph_distance(&glyphs[i], &glyphs[j]);
			if (i == j || distance >= least ||
			    glyph_distance(&glyphs[i], &blank) > glyph_distance(&glyphs[j], &blank))
				continue;
			least = distance;
			loser = i;
		}
	}
	shapes_remove(shapes, loser);
}

/* Return: the used slot that looks most like @glyph, or 0 if none is used. */
unsigned int slots_nearest(const struct slots *slots, const struct glyph *glyph)
{
	unsigned int least = UINT_MAX, nearest = 0, distance, slot;

	for (slot = 0; slot < GLYPHS; slot++) {
		distance = glyph_distance(&slots->glyphs[slot], glyph);
		if ((slots->used & 1U << slot) && distance < least) {
			least = distance;
			nearest = slot;
		}
	}

	return nearest;
}

/*
 * Go from the last picture's slots to the next one's, using up @shapes. A glyph
 * keeps its slot, and a new one goes where the glass is not looking if it can,
 * so that no cell shows a glyph half drawn or meant for another.
 */
void slots_assign(struct slots *slots, struct shapes *shapes)
{
	unsigned int used = 0, spare, slot, i;

	if (shapes->count > GLYPHS)
		shapes_thin_out(shapes);

	for (i = shapes->count; slots->used && i--;) {
		slot = slots_nearest(slots, &shapes->glyphs[i]);
		if (!glyph_distance(&slots->glyphs[slot], &shapes->glyphs[i])) {
			used |= 1U << slot;
			shapes_remove(shapes, i);
		}
	}

	while (shapes->count) {
		spare = ALL_SLOTS & ~used;
		slot = ffs((spare & ~slots->used) ?: spare) - 1;
		slots->glyphs[slot] = shapes->glyphs[--shapes->count];
		used |= 1U << slot;
	}
	slots->used = used;
}
