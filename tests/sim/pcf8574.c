// SPDX-License-Identifier: GPL-2.0-only
/* A PCF8574 backpack. */

#include "sim.h"

/* DB0 to DB3 are open, and pulled up. */
static u32 port_levels(const struct sim_panel *p)
{
	return (sim_map_port(&p->config, p->port, true) | 0x0f) ^ (p->config.bl_low ? PIN_BL : 0);
}

static void power_on(struct sim_panel *p, s64 at)
{
	p->port = 0xff;
	p->levels = port_levels(p);
	p->driven &= ~PIN_DB;
}

/* Only zeroes are driven hard. */
static void write_byte(struct sim_panel *p, unsigned int index, u8 value, s64 at)
{
	p->port = value;
	sim_set_pins(p, (p->driven & ~PIN_DB) | (~port_levels(p) & PIN_DB), port_levels(p), at);
}

static int read_byte(struct sim_panel *p, s64 at)
{
	return p->port & ~sim_map_port(&p->config, ~sim_parallel_sample(p, at) & PIN_DB, false);
}

const struct sim_target sim_pcf8574 = { power_on, write_byte, read_byte };
