// SPDX-License-Identifier: GPL-2.0-only
/* What the RW1063 asks beyond the HD44780: its own start, and a bus of 8 bits. */

#include "sim.h"

static void power_on(struct sim_chip *c)
{
	c->own.start_steps = 4;
}

/* Function Set first, then 100 us after each step, or 10 ms after Clear. */
static bool take(struct sim_panel *p, struct sim_chip *c, bool rs, u8 op, s64 now)
{
	if (c->own.start_steps) {
		if (c->own.start_steps-- == 4 && (rs || (op & 0xf0) != 0x30))
			sim_breach(p, LCDSIM_INIT);
		c->init_until = now + (!rs && op == 0x01 ? 10000 : 100) * NSEC_PER_USEC;
	}
	if (!rs && (op & 0xf0) == 0x20)
		sim_breach(p, LCDSIM_PROTOCOL);

	return false;
}

const struct sim_dialect sim_rw1063 = { .power_on = power_on, .take = take };
