/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_FAMILIES_H
#define TEXTLCD_FAMILIES_H

#include <linux/bits.h>
#include <linux/types.h>

#define TEXTLCD_IF_NARROW	BIT(0)	/* the bus has 4 bits */
#define TEXTLCD_IF_TWO_LINES	BIT(1)
#define TEXTLCD_IF_WARM		BIT(2)	/* the picture is to stay */

/* What is added to a step's word. */
enum textlcd_operand {
	TEXTLCD_WITH_NOTHING,
	TEXTLCD_WITH_FUNCTION,		/* the Function Set that is wanted */
};

/**
 * struct textlcd_step - one word of a script, which ends with an empty step
 * @word: what to send; TEXTLCD_WORD_HALF counts only on a 4-bit bus
 * @operand: enum textlcd_operand
 * @when: the TEXTLCD_IF_* that must all hold, or else it is left out
 * @may_be_home: a controller that is out of step may take it for Return Home
 * @wait_us: least time to leave after it, if more than its execution time
 */
struct textlcd_step {
	u16 word;
	u8 operand;
	u8 when;
	bool may_be_home;
	u32 wait_us;
};

/**
 * struct textlcd_family - the scripts that set up controllers of one design
 * @power_on_ms: the wait before the first word
 * @sync: gets the bus in step, from any state; or NULL
 * @start: after @sync, the datasheet's sequence, which clears the display
 * @resync: or else one that does not change RAM or blank it, good after power-on too
 * @settings: sets again what cannot be read back, on a controller that is in step
 *
 * The last three leave the address counter incrementing from 0, and no shift.
 */
struct textlcd_family {
	u16 power_on_ms;
	const struct textlcd_step *sync;
	const struct textlcd_step *start;
	const struct textlcd_step *resync;
	const struct textlcd_step *settings;
};

extern const struct textlcd_family textlcd_hitachi_family;
extern const struct textlcd_family textlcd_serial_family;

#endif
