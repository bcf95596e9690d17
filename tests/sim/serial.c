// SPDX-License-Identifier: GPL-2.0-only
/* The 4-line serial interface of the RW1063 and ST7032, edge by edge. */

#include "sim.h"

#define T_CSB_SETUP	20

static void sclk_rises(struct sim_panel *p, struct sim_chip *c, s64 now)
{
	u32 pins;

	sim_require(p, now - p->powered_at, p->spec->power_on_ns, LCDSIM_POWER_ON);
	sim_require(p, now - c->fell, p->spec->t_pulse, LCDSIM_PULSE);
	sim_require(p, now - c->rose, p->spec->t_cycle, LCDSIM_CYCLE);
	sim_require(p, now - c->data_changed, p->spec->t_dsw, LCDSIM_DATA_SETUP);
	sim_require(p, now - c->selected, T_CSB_SETUP, LCDSIM_ADDR_SETUP);
	c->rose = now;

	c->latch = c->latch << 1 | !!(p->pins & PIN_SID);
	if (++c->bits < 8)
		return;

	/* RS is taken with the eighth bit. */
	c->bits = 0;
	sim_require(p, now - c->addr_changed, p->spec->t_as, LCDSIM_ADDR_SETUP);
	pins = (p->pins & PIN_RS) | c->latch;
	if (sim_mangle(p, &pins) && sim_chip_accepts(p, c, now))
		sim_chip_write(p, c, pins & PIN_RS, pins & PIN_DB, now);
}

/* The pins have gone from @old to p->pins. */
void sim_serial_change(struct sim_panel *p, u32 old, s64 now)
{
	struct sim_chip *c = &p->chip[0];
	u32 changed = old ^ p->pins;

	if (changed & PIN_RS) {
		sim_require(p, now - c->rose, p->spec->t_ah, LCDSIM_ADDR_HOLD);
		c->addr_changed = now;
	}
	if (changed & PIN_SID) {
		sim_require(p, now - c->rose, p->spec->t_h, LCDSIM_DATA_HOLD);
		c->data_changed = now;
	}

	if (changed & old & PIN_CSB) {
		/* The clock must rest high. */
		if (!(p->pins & PIN_SCLK) && !p->config.mode_0)
			sim_breach(p, LCDSIM_PROTOCOL);
		c->selected = now;
	} else if (changed & PIN_CSB) {
		sim_require(p, now - c->rose, p->spec->t_csh, LCDSIM_ADDR_HOLD);
		if (c->bits)
			sim_breach(p, LCDSIM_PROTOCOL);
		c->bits = 0;
	}

	if (!(changed & PIN_SCLK) || (p->pins & PIN_CSB))
		return;

	if (p->pins & PIN_SCLK) {
		sclk_rises(p, c, now);
	} else {
		sim_require(p, now - c->rose, p->spec->t_pulse, LCDSIM_PULSE);
		c->fell = now;
	}
}
