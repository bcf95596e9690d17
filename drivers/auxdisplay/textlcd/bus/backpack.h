/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_BACKPACK_H
#define TEXTLCD_BACKPACK_H

#include "panel/bus.h"
#include "pinmap.h"

struct textlcd_backpack;

/**
 * struct textlcd_expander - moves the states of its pins; all may sleep
 * @always_check_power: check even with monitoring off, as a write after a reset does harm
 * @send: Put up to max_states states on the pins, one after the other.
 * @receive: Optional, if pins that are sent high are inputs. Return their levels.
 * @check_power: As in struct textlcd_bus_ops.
 * @reset: As in struct textlcd_bus_ops. Leave the pins as in textlcd_backpack.port.
 */
struct textlcd_expander {
	bool always_check_power;
	int (*send)(struct textlcd_backpack *bp, const u16 *states, unsigned int count);
	int (*receive)(struct textlcd_backpack *bp);
	int (*check_power)(struct textlcd_backpack *bp);
	int (*reset)(struct textlcd_backpack *bp);
};

/**
 * struct textlcd_backpack - a display behind an expander; embedded in the expander's data
 * @expander: the operations. The expander's probe sets this, @state_ns and @max_states.
 * @state_ns: least time from one state to the next
 * @max_states: most states in one transfer, up to 32
 * @bus: the core's view
 * @pins: the wiring
 * @port: the state at rest, as last sent
 * @last_transfer: when the expander was last written or checked
 */
struct textlcd_backpack {
	const struct textlcd_expander *expander;
	u32 state_ns;
	unsigned int max_states;

	struct textlcd_bus bus;
	struct textlcd_pinmap pins;
	u16 port;
	ktime_t last_transfer;
};

int textlcd_backpack_init(struct textlcd_backpack *bp, struct device *dev,
			  const struct textlcd_board *board);
int textlcd_backpack_send(struct textlcd_backpack *bp, const u16 *states, unsigned int count);

#endif
