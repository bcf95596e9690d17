// SPDX-License-Identifier: GPL-2.0-only
/* Several panels on one I2C bus, some perhaps behind a PCA9548 multiplexer. */

#include "sim.h"

static bool hears(struct sim_panel *p, struct sim_panel *owner, u16 addr)
{
	int channel = READ_ONCE(p->config.on_channel);

	return (READ_ONCE(p->config.addr) == addr ||
		(addr && READ_ONCE(p->config.light_addr) == addr)) &&
	       (sim_usb_panel(READ_ONCE(p->config.on_bus)) ?: p) == owner &&
	       (channel < 0 || READ_ONCE(owner->config.mux_channels) & BIT(channel));
}

/* Return: the panel whose chip has @addr on @owner's bus, or NULL. Two are a breach. */
struct sim_panel *sim_bus_find(struct sim_panel *owner, u16 addr)
{
	struct sim_panel *found = hears(owner, owner, addr) ? owner : NULL, *p;
	int id;

	for (id = 0; (p = sim_usb_panel(id)); id++) {
		if (p == owner || !hears(p, owner, addr))
			continue;
		if (found && READ_ONCE(found->target)) {
			spin_lock_bh(&p->lock);
			sim_breach(p, LCDSIM_CONTENTION);
			spin_unlock_bh(&p->lock);
		}
		found = p;
	}

	return found;
}

/* It has one register, which keeps the last byte written. */
void sim_mux_transfer(struct sim_panel *owner, bool read, u8 *bytes, unsigned int len)
{
	for (; len; len--, bytes++) {
		if (read)
			*bytes = owner->config.mux_channels;
		else
			owner->config.mux_channels = *bytes;
	}
}
