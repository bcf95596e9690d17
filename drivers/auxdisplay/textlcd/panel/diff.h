/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_DIFF_H
#define TEXTLCD_DIFF_H

#include "screen/render.h"

/* Set in a shadow's byte when the controller may hold something else. */
#define TEXTLCD_DIRTY	BIT(8)

/**
 * struct textlcd_shadow - a copy of what has been sent to one controller
 * @ddram: character codes
 * @cgram: glyph rows
 * @glyph: the font's character in each slot, as in struct textlcd_frame
 * @slots: mask of the slots that some cell shows. The others are not sent until one does,
 *	which saves each repair 8 bytes a slot.
 * @quad: @ddram is four lines; see layout.h
 * @function: the last Function Set
 * @control: the last Display Control, or 0 if unknown
 * @address: the instruction that would set the address counter to its present
 *	value, or 0 if unknown
 * @shift: the column at the left edge
 */
struct textlcd_shadow {
	u16 ddram[TEXTLCD_DDRAM_SIZE];
	u16 cgram[TEXTLCD_CGRAM_SIZE];
	u16 glyph[TEXTLCD_SLOTS];
	u8 slots;
	bool quad;
	u8 function;
	u8 control;
	u8 address;
	u8 shift;
};

/*
 * Each pass over DDRAM or CGRAM sends at most a word for each byte and an address for
 * each line, since a further address replaces a skipped byte. A plan has two passes
 * over each, half a turn of the shift, and five single instructions.
 */
#define TEXTLCD_PLAN_MAX \
	(2 * (TEXTLCD_DDRAM_SIZE + 4 + TEXTLCD_CGRAM_SIZE + 1) + TEXTLCD_DDRAM_SIZE / 2 + 5)

struct textlcd_plan {
	unsigned int len;
	u16 words[TEXTLCD_PLAN_MAX];
};

u8 textlcd_function(u32 modes, bool eight_bit);
void textlcd_shadow_reset_modes(struct textlcd_shadow *shadow, u8 function);
void textlcd_shadow_dirty_ram(struct textlcd_shadow *shadow);
void textlcd_shadow_dirty_slots(struct textlcd_shadow *shadow, u8 slots);
bool textlcd_shadow_may_be_home(const struct textlcd_shadow *shadow);
void textlcd_diff(struct textlcd_shadow *shadow, const struct textlcd_frame *frame,
		  unsigned int chip, struct textlcd_plan *plan);

#endif
