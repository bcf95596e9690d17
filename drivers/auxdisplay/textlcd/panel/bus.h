/* SPDX-License-Identifier: GPL-2.0-only */
/* The contract that a bus driver fulfils. */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include <linux/errno.h>
#include <linux/ktime.h>
#include <linux/types.h>
#include <uapi/linux/textlcd.h>

#include "controllers.h"
#include "instructions.h"
#include "wait.h"

struct textlcd_bus;

enum textlcd_read {
	TEXTLCD_READ_BUSY,	/* the status, of which only the busy flag need be right */
	TEXTLCD_READ_STATUS,
	TEXTLCD_READ_RAM,
};

/**
 * struct textlcd_bus_ops - moves words, and knows nothing of their meaning
 * @write: Send words (see instructions.h) to a controller. Send the first,
 *	and as many more as can go in the same transfer with gap_ns between
 *	them. Return their number, or a negative errno.
 * @read: Optional. Return a byte or a negative errno. Set @sampled to a time
 *	just after DB7 was sampled.
 * @reset: Bring the lines to rest, low where possible, assuming nothing.
 *	Set power_lost if it looks as if power has just come on; that is no error here.
 * @look: Optional, and cheap. Return textlcd_power_lost() if power has been off
 *	since the last reset. With watch set, the other operations must check
 *	likewise before they destroy the evidence.
 * @set_backlight: Optional, for a backlight that is not a GPIO of its own. Called
 *	for every frame, so it must send nothing if the light is as asked.
 *
 * All may sleep. Calls never overlap, so they need no lock.
 */
struct textlcd_bus_ops {
	int (*write)(struct textlcd_bus *bus, unsigned int chip, const u16 *words,
		     unsigned int count, u32 gap_ns);
	int (*read)(struct textlcd_bus *bus, unsigned int chip, enum textlcd_read what,
		    ktime_t *sampled);
	int (*reset)(struct textlcd_bus *bus);
	int (*look)(struct textlcd_bus *bus);
	int (*set_backlight)(struct textlcd_bus *bus, bool on);
};

/**
 * struct textlcd_bus - a display's wiring; embedded in the bus driver's data
 * @ops: the operations
 * @controller: what is at the far end
 * @type: as told to userspace
 * @narrow: the controller's data bus has 4 bits
 * @chips: the number of enable lines
 * @lead_ns: least time from @ready until the controller takes a write
 * @atomic: ops->write and ops->read do not sleep, unless the other came last
 * @readable: the wiring allows for ops->read
 * @slow_reads: a read outlasts most instructions, so the busy flag is of no use
 * @has_backlight: the wiring allows for ops->set_backlight
 * @default_rows: the height if no property gives one, or 0 to insist
 * @default_cols: likewise the width
 * @clock: for every wait
 * @watch: see ops->look
 * @power_lost: an operation has found that the far end has been without power
 * @gone: the display is being unbound or shut down, so the chip's other functions
 *	must leave it alone
 * @ready: Set before each write and read. Prepare what can be prepared, and then
 *	textlcd_wait_until() this time before the first strobe or transfer.
 * @strobed: a time just after the latest strobe, or 0 if the bus does not keep that
 */
struct textlcd_bus {
	const struct textlcd_bus_ops *ops;
	const struct textlcd_controller *controller;
	enum textlcd_bus_type type;
	bool narrow;
	unsigned int chips;
	u32 lead_ns;
	bool atomic;
	bool readable;
	bool slow_reads;
	bool has_backlight;
	u32 default_rows;
	u32 default_cols;
	struct textlcd_clock clock;
	bool watch;
	bool power_lost;
	bool gone;
	ktime_t ready;
	ktime_t strobed;
};

/* Return: the error of a device that does not answer, which it is if the loss repeats. */
static inline int textlcd_power_lost(struct textlcd_bus *bus)
{
	bus->power_lost = true;

	return -ENXIO;
}

#endif
