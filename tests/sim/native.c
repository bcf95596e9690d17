// SPDX-License-Identifier: GPL-2.0-only
/* A controller's own I2C interface. It acknowledges whether it is ready or not. */

#include <linux/errno.h>

#include "sim.h"

#define CONTROL_CO	0x80
#define CONTROL_RS	0x40

static void power_on(struct sim_panel *p, s64 at)
{
	p->hung = false;
}

static void write_byte(struct sim_panel *p, unsigned int index, u8 value, s64 at)
{
	struct sim_chip *c = &p->chip[0];
	u32 pins = value | (p->control & CONTROL_RS ? PIN_RS : 0);

	p->control_alone = !index;
	if (!index || p->control_next) {
		if ((value & ~(CONTROL_CO | CONTROL_RS)) || (index && p->spec->one_control))
			sim_breach(p, LCDSIM_PROTOCOL);
		p->control = value;
		p->control_next = false;
		return;
	}

	p->control_next = (p->control & CONTROL_CO) || (p->spec->one_control && !(pins & PIN_RS));
	sim_require(p, at - p->powered_at, p->spec->power_on_ns, LCDSIM_POWER_ON);
	if (sim_mangle(p, &pins) && sim_chip_accepts(p, c, at))
		sim_chip_write(p, c, pins & PIN_RS, pins & PIN_DB, at);
}

static int read_byte(struct sim_panel *p, s64 at)
{
	const struct sim_dialect *dialect = p->spec->dialect;

	if (dialect && dialect->status && p->control_alone && !p->control) {
		p->state.reads++;
		if (p->config.status < 0)
			return dialect->status(p, &p->chip[0], at);
		return p->config.status > 0xff ? -ENXIO : p->config.status;
	}

	/* As a Grove display does: it answers no more until its power is cycled. */
	sim_breach(p, LCDSIM_PROTOCOL);
	p->hung = true;

	return -ETIMEDOUT;
}

const struct sim_target sim_native = { power_on, write_byte, read_byte };
