// SPDX-License-Identifier: GPL-2.0-only
/* How an expander's pins are wired to the panel's. */

#include <linux/kernel.h>

#include "sim.h"

/* Translate port bits into panel pins, or back. */
u32 sim_map_port(const struct sim_config *cfg, u32 from, bool to_panel)
{
	const int step = cfg->reversed ? -1 : 1;
	const struct {
		int bit;
		u32 pin;
	} wires[] = {
		{ cfg->pin_rs, PIN_RS }, { cfg->pin_rw, PIN_RW }, { cfg->pin_e, PIN_E(0) },
		{ cfg->pin_e2, PIN_E(1) }, { cfg->pin_bl, PIN_BL },
		{ cfg->pin_d4, BIT(4) }, { cfg->pin_d4 + step, BIT(5) },
		{ cfg->pin_d4 + 2 * step, BIT(6) }, { cfg->pin_d4 + 3 * step, BIT(7) },
	};
	unsigned int i;
	u32 to = 0;

	for (i = 0; i < ARRAY_SIZE(wires); i++) {
		u32 bit = wires[i].bit >= 0 && wires[i].bit < 16 ? BIT(wires[i].bit) : 0;

		if (from & (to_panel ? bit : wires[i].pin))
			to |= to_panel ? wires[i].pin : bit;
	}

	return to;
}

/* Push-pull pins drive the panel. A line that has no pin of its own is tied to ground. */
void sim_drive_port(struct sim_panel *p, u16 outputs, u16 levels, s64 at)
{
	const struct sim_config *cfg = &p->config;
	u32 driven = sim_map_port(cfg, outputs, true) | (cfg->pin_rw < 0 ? PIN_RW : 0);

	p->state.port_outputs = outputs;
	p->state.port_levels = levels & outputs;
	sim_set_pins(p, (p->driven & PIN_VDD) | driven, (p->levels & PIN_VDD) |
		     (sim_map_port(cfg, levels, true) ^ (cfg->bl_low ? PIN_BL : 0)), at);
}
