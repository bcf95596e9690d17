/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDSERIAL_SLOTS_H
#define LCDSERIAL_SLOTS_H

#include "module.h"

/* A picture can need each of the client's glyphs, and a full block. */
#define MAX_SHAPES	(GLYPHS + 1)

/**
 * struct slots - the display's glyph slots
 * @used: bit n says that the picture shows slot n
 * @glyphs: what those slots hold
 */
struct slots {
	unsigned int used;
	struct glyph glyphs[GLYPHS];
};

/**
 * struct shapes - the different glyphs that a picture needs
 * @count: how many
 * @glyphs: their dots
 */
struct shapes {
	unsigned int count;
	struct glyph glyphs[MAX_SHAPES];
};

unsigned int glyph_distance(const struct glyph *a, const struct glyph *b);
void shapes_add(struct shapes *shapes, const struct glyph *glyph);
void slots_assign(struct slots *slots, struct shapes *shapes);
unsigned int slots_nearest(const struct slots *slots, const struct glyph *glyph);

#endif
