// SPDX-License-Identifier: GPL-2.0-only
/* Works out the instructions that take a controller to a frame. No I/O. */

#include <linux/kernel.h>

#include "diff.h"
#include "instructions.h"
#include "layout.h"

/* Return: the Function Set instruction for a screen's @modes. */
u8 textlcd_function(u32 modes, bool wide_bus)
{
	return HD44780_FUNCTION | (wide_bus ? HD44780_FUNCTION_DL : 0) |
	       (modes & TEXTLCD_MODE_TWO_LINES ? HD44780_FUNCTION_N : 0) |
	       (modes & TEXTLCD_MODE_FONT_5X10 ? HD44780_FUNCTION_F : 0);
}

/* The controller has just had @function and Return Home. */
void textlcd_shadow_forget_modes(struct textlcd_shadow *have, u8 function)
{
	have->function = function;
	have->control = 0;
	have->address = 0;
	have->shift = 0;
}

void textlcd_shadow_forget_slots(struct textlcd_shadow *have, u8 slots)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(have->cgram); i++)
		if (slots & BIT(i / TEXTLCD_SLOT_ROWS))
			have->cgram[i] |= TEXTLCD_UNSURE;
}

/* The values stay as the best guess at what is on the glass. */
void textlcd_shadow_forget_ram(struct textlcd_shadow *have)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(have->ddram); i++)
		have->ddram[i] |= TEXTLCD_UNSURE;
	textlcd_shadow_forget_slots(have, 0xff);
}

static void textlcd_emit(struct textlcd_plan *plan, u16 word)
{
	plan->words[plan->len++] = word;
}

/* Send an instruction that sets @reg, unless it already has that value. */
static void textlcd_update(struct textlcd_plan *plan, u8 *reg, u8 instruction)
{
	if (*reg != instruction)
		textlcd_emit(plan, instruction);
	*reg = instruction;
}

static u8 textlcd_ddram_address(const struct textlcd_shadow *have, unsigned int index)
{
	if (have->quad)
		index = index / TEXTLCD_QUAD_CELLS * TEXTLCD_QUAD_STEP + index % TEXTLCD_QUAD_CELLS;
	else if ((have->function & HD44780_FUNCTION_N) && index >= TEXTLCD_LINE_SIZE)
		index += HD44780_LINE_2 - TEXTLCD_LINE_SIZE;

	return HD44780_SET_DDRAM | index;
}

/* Return: false if the address counter is known to be in DDRAM, and not at 0. */
bool textlcd_shadow_may_be_home(const struct textlcd_shadow *have)
{
	return have->address <= HD44780_SET_DDRAM ||
	       have->address > textlcd_ddram_address(have, TEXTLCD_DDRAM_SIZE - 1);
}

/*
 * After the last byte of a line have->address is one that no cell has, so the
 * next write sets its own and nothing depends on how a clone wraps.
 */
static void textlcd_store(struct textlcd_shadow *have, struct textlcd_plan *plan, u8 address,
			  u8 value)
{
	textlcd_update(plan, &have->address, address);
	textlcd_emit(plan, TEXTLCD_WORD_DATA | value);
	have->address = address + 1 == HD44780_SET_DDRAM ? 0 : address + 1;
}

static void textlcd_diff_function(struct textlcd_shadow *have, u32 modes,
				  struct textlcd_plan *plan)
{
	u8 function = textlcd_function(modes, have->function & HD44780_FUNCTION_DL);
	bool lines_change = (function ^ have->function) & HD44780_FUNCTION_N;

	textlcd_update(plan, &have->function, function);

	/* What a change of N does to RAM and shift is not documented. */
	if (lines_change) {
		textlcd_emit(plan, HD44780_HOME);
		textlcd_shadow_forget_modes(have, function);
		textlcd_shadow_forget_ram(have);
	}
}

/* Return: the slots that go to another character while cells still show them. */
static u8 textlcd_blocked_slots(const struct textlcd_shadow *have,
				const struct textlcd_frame *want)
{
	u8 changing = 0, shown = 0;
	unsigned int i;

	if (!want->slots)
		return 0;

	for (i = 0; i < TEXTLCD_SLOTS; i++)
		if (have->glyph[i] != want->glyph[i])
			changing |= textlcd_code_slots(i, textlcd_is_tall(want->modes));

	for (i = 0; changing && i < TEXTLCD_DDRAM_SIZE; i++)
		shown |= textlcd_code_slots(have->ddram[i] & 0xff, textlcd_is_tall(want->modes));

	return changing & shown & want->slots;
}

static void textlcd_diff_cgram(struct textlcd_shadow *have, const struct textlcd_frame *want,
			       u8 slots, struct textlcd_plan *plan)
{
	unsigned int slot, i;

	for (slot = 0; slots >> slot; slot++) {
		if (!(slots & BIT(slot)))
			continue;

		have->glyph[slot] = want->glyph[slot];
		for (i = slot * TEXTLCD_SLOT_ROWS; i < (slot + 1) * TEXTLCD_SLOT_ROWS; i++) {
			if (have->cgram[i] == want->cgram[i])
				continue;

			textlcd_store(have, plan, HD44780_SET_CGRAM | i, want->cgram[i]);
			have->cgram[i] = want->cgram[i];
		}
	}
}

/* Update the cells from @i up to @end, whose addresses are consecutive. */
static void textlcd_diff_line(struct textlcd_shadow *have, const u8 *ddram, size_t i, size_t end,
			      struct textlcd_plan *plan)
{
	for (; i < end; i++) {
		u16 *word;

		if (have->ddram[i] == ddram[i])
			continue;

		textlcd_update(plan, &have->address, textlcd_ddram_address(have, i));
		word = &plan->words[plan->len];
		do {
			u8 code = ddram[i];

			have->ddram[i] = code;
			*word++ = TEXTLCD_WORD_DATA | code;
		} while (++i < end && have->ddram[i] != ddram[i]);
		plan->len = word - plan->words;
		have->address = textlcd_ddram_address(have, i - 1) + 1;
	}
}

/* Update all but the @blocked slots, and take those off the glass. */
static void textlcd_diff_around(struct textlcd_shadow *have, const struct textlcd_frame *want,
				const u8 *ddram, u8 blocked, struct textlcd_plan *plan)
{
	bool tall = textlcd_is_tall(want->modes);
	unsigned int i;

	textlcd_diff_cgram(have, want, want->slots & ~blocked, plan);
	for (i = 0; i < TEXTLCD_DDRAM_SIZE; i++) {
		u8 code = ddram[i];

		if (blocked & textlcd_code_slots(code, tall)) {
			if (!(blocked & textlcd_code_slots(have->ddram[i] & 0xff, tall)))
				continue;
			code = ' ';
		}
		if (have->ddram[i] == code)
			continue;

		textlcd_store(have, plan, textlcd_ddram_address(have, i), code);
		have->ddram[i] = code;
	}
}

static void textlcd_diff_shift(struct textlcd_shadow *have, const struct textlcd_frame *want,
			       struct textlcd_plan *plan)
{
	unsigned int period = textlcd_shift_period(want->modes);
	unsigned int steps = (want->shift + period - have->shift) % period;
	u8 instruction = HD44780_SHIFT | HD44780_SHIFT_SC;

	if (steps > period / 2) {
		steps = period - steps;
		instruction |= HD44780_SHIFT_RL;
	}
	while (steps--)
		textlcd_emit(plan, instruction);
	have->shift = want->shift;
}

/**
 * textlcd_diff() - plan the way from what a controller has to what is wanted
 * @have: the belief about the controller; on return, as after the plan
 * @want: the frame
 * @chip: which of the frame's controllers this is
 * @plan: the words to send; none if there is no difference
 */
void textlcd_diff(struct textlcd_shadow *have, const struct textlcd_frame *want,
		  unsigned int chip, struct textlcd_plan *plan)
{
	const u8 *ddram = &want->ddram[chip * TEXTLCD_DDRAM_SIZE];
	int cursor = want->cursor - (int)chip * TEXTLCD_DDRAM_SIZE;
	size_t line = have->quad ? TEXTLCD_QUAD_CELLS : TEXTLCD_LINE_SIZE, start;
	u8 control = HD44780_CONTROL, blocked;

	if (want->modes & TEXTLCD_MODE_DISPLAY)
		control |= HD44780_CONTROL_D;
	if (cursor >= 0 && cursor < TEXTLCD_DDRAM_SIZE) {
		control |= want->modes & TEXTLCD_MODE_CURSOR ? HD44780_CONTROL_C : 0;
		control |= want->modes & TEXTLCD_MODE_BLINK ? HD44780_CONTROL_B : 0;
	}

	plan->len = 0;
	textlcd_diff_function(have, want->modes, plan);

	/*
	 * What goes off does so before the drawing, and what comes on, after.
	 * Modes are unknown only after a Return Home, whose jump is undone first.
	 */
	if (have->control)
		textlcd_update(plan, &have->control, have->control & control);
	else
		textlcd_diff_shift(have, want, plan);

	blocked = textlcd_blocked_slots(have, want);
	if (blocked)
		textlcd_diff_around(have, want, ddram, blocked, plan);

	/* Glyphs go before the cells that show them. */
	textlcd_diff_cgram(have, want, want->slots, plan);
	for (start = 0; start < TEXTLCD_DDRAM_SIZE; start += line)
		textlcd_diff_line(have, ddram, start, start + line, plan);
	have->slots = want->slots;

	textlcd_diff_shift(have, want, plan);
	if (control & (HD44780_CONTROL_C | HD44780_CONTROL_B))
		textlcd_update(plan, &have->address, textlcd_ddram_address(have, cursor));
	textlcd_update(plan, &have->control, control);
}
