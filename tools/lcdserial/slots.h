/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDSERIAL_SLOTS_H
#define LCDSERIAL_SLOTS_H

#include "module.h"

/* A picture can need each of the client's glyphs, and a full block. */
#define MAX_NEEDED	(GLYPHS + 1)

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
 * struct glyph_set - the different glyphs that a picture needs
 * @count: how many
 * @glyphs: their dots
 */
struct glyph_set {
	unsigned int count;
	struct glyph glyphs[MAX_NEEDED];
};

unsigned int glyph_distance(const struct glyph *a, const struct glyph *b);
void glyph_set_add(struct glyph_set *needed, const struct glyph *glyph);
void slots_assign(struct slots *slots, struct glyph_set *needed);
unsigned int slots_nearest(const struct slots *slots, const struct glyph *glyph);

#endif
