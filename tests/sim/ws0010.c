// SPDX-License-Identifier: GPL-2.0-only
/* The WS0010: font tables, a graphics mode, lines of 64, and its own way back into step. */

#include "sim.h"

/* Its sheet has neither. They are Adafruit_CharacterOLED's, and mbed TextLCD's. */
#define T_STEP_NS	(5 * NSEC_PER_MSEC)
#define T_CONVERTER_NS	(10 * NSEC_PER_MSEC)

/* Of what its sheet says in different places, these are the less convenient. */
static void power_on(struct sim_chip *c)
{
	c->long_lines = true;
	c->increment = false;
	c->own.dark = true;
}

/* Five zeroes in a row leave it waiting for a low nibble. Return: true if this was the fifth. */
static bool nibble(struct sim_chip *c, bool rs, u8 value)
{
	c->own.zeroes = rs || value ? 0 : c->own.zeroes + 1;
	if (c->own.zeroes < 5 || c->eight_bit)
		return false;

	c->low_nibble = true;
	c->latch = 0;

	return true;
}

static bool take(struct sim_panel *p, struct sim_chip *c, bool rs, u8 op, s64 now)
{
	if (rs)
		return c->own.graphics;

	/* An init runs from power-on or a Function Set to an Entry Mode Set. */
	if ((op & 0xe0) == 0x20)
		c->own.started = false;
	if (!c->own.started)
		c->init_until = now + T_STEP_NS;
	if ((op & 0xfc) == 0x04)
		c->own.started = true;

	if ((op & 0xf3) == 0x13) {
		if (op & 0x04)
			c->init_until = now + T_CONVERTER_NS;
		c->own.graphics = op & 0x08;
		c->own.dark = !(op & 0x04);
		return true;
	}

	/* The strobe that leaves 8-bit mode cannot set the low bits. */
	if ((op & 0xe0) == 0x20 && !(c->eight_bit && !(op & 0x10))) {
		if (!(op & 0x10) && (op & 0x01))
			sim_breach(p, LCDSIM_PROTOCOL);
		if (!c->display)
			c->rom = op & 0x03;
	}

	/* Hitachi's 0x03 is no Return Home here. */
	return op == 0x03;
}

static bool is_legible(const struct sim_panel *p, const struct sim_chip *c)
{
	return !c->own.graphics && !c->own.dark;
}

const struct sim_dialect sim_ws0010 = {
	.power_on = power_on,
	.nibble = nibble,
	.take = take,
	.is_legible = is_legible,
};
