// SPDX-License-Identifier: GPL-2.0-only
/* Runs the scripts of the controller table. */

#include "hd44780.h"
#include "script.h"

/* Time for any controller's own reset, during which a strobe would do harm. */
#define T_RESET_MS	50

/**
 * struct textlcd_occasion - when a script is run
 * @chip: the controller
 * @facts: the TEXTLCD_IF_* that hold for this occasion alone
 * @gap_us: least time between steps
 */
struct textlcd_occasion {
	unsigned int chip;
	unsigned int facts;
	u32 gap_us;
};

static int textlcd_script_play(struct textlcd_hd44780 *hd, const struct textlcd_step *step,
			       const struct textlcd_setup *setup, const struct textlcd_occasion *on)
{
	u8 limit = setup->low_supply ? 0 : hd->bus->controller->family->max_contrast_5v;
	u8 contrast = limit ? min(setup->contrast, limit) : setup->contrast;
	const u8 operands[TEXTLCD_OPERANDS] = {
		[TEXTLCD_WITH_FUNCTION] = setup->function,
		[TEXTLCD_WITH_FUNCTION_ROM] = setup->function | setup->rom,
		[TEXTLCD_WITH_ROM_TIMES_4] = setup->rom * 4,
		[TEXTLCD_WITH_CONTRAST] = contrast,
		[TEXTLCD_WITH_CONTRAST_LOW] = contrast & 0xf,
		[TEXTLCD_WITH_CONTRAST_HIGH] = contrast >> 4,
	};
	unsigned int facts = on->facts;
	int ret;

	facts |= hd->bus->narrow ? TEXTLCD_IF_NARROW : 0;
	facts |= hd->bus->controller->strapped ? 0 : TEXTLCD_IF_NOT_STRAPPED;
	facts |= setup->function & HD44780_FUNCTION_N ? TEXTLCD_IF_TWO_LINES : 0;
	facts |= setup->rom || (facts & TEXTLCD_IF_FRESH) ? TEXTLCD_IF_ROM_DUE : 0;
	facts |= setup->quad ? TEXTLCD_IF_QUAD : TEXTLCD_IF_NOT_QUAD;
	facts |= setup->low_supply ? TEXTLCD_IF_3_VOLTS : TEXTLCD_IF_5_VOLTS;

	for (; step && (step->word || step->operand); step++) {
		u16 word = step->word | operands[step->operand];

		if (step->when & ~facts)
			continue;
		if (!hd->bus->narrow)
			word &= ~TEXTLCD_WORD_HALF;

		ret = textlcd_hd44780_write(hd, on->chip, &word, 1);
		if (ret)
			return ret;

		if (step->may_be_home)
			textlcd_hd44780_assume_home(hd, on->chip);
		textlcd_hd44780_prolong(hd, on->chip, max(step->wait_us, on->gap_us));
		if (facts & TEXTLCD_IF_FRESH)
			textlcd_hd44780_prolong(hd, on->chip, step->fresh_wait_us);
	}

	return 0;
}

/* Run a script on a controller that is in step. */
int textlcd_script_run(struct textlcd_hd44780 *hd, unsigned int chip,
		       const struct textlcd_step *script, const struct textlcd_setup *setup)
{
	return textlcd_script_play(hd, script, setup,
				   &(struct textlcd_occasion){ chip, TEXTLCD_IF_WARM });
}

/* Bring the bus to rest. Sets @fresh if it finds that power has just come on. */
static int textlcd_script_await_power(struct textlcd_bus *bus, bool *fresh)
{
	u32 ms = bus->controller->family->power_on_ms;
	int ret;

	/* A bus that can look will tell whether the whole time is needed. */
	if (*fresh)
		textlcd_wait_ns(&bus->clock, (bus->ops->look ? T_RESET_MS : ms) * NSEC_PER_MSEC);

	bus->power_lost = false;
	ret = bus->ops->reset(bus);
	if (!ret && bus->power_lost) {
		textlcd_wait_ns(&bus->clock, ms * NSEC_PER_MSEC);
		*fresh = true;
	}
	bus->power_lost = false;

	return ret;
}

/**
 * textlcd_script_start() - initialise the controllers, from any state
 * @hd: the display
 * @setup: what to end with
 * @start: how much to assume; only a cold start changes what is in RAM
 *
 * Afterwards the shift is 0, and waits are timed.
 *
 * Return: 0 or a negative errno.
 */
int textlcd_script_start(struct textlcd_hd44780 *hd, const struct textlcd_setup *setup,
			 enum textlcd_start start)
{
	const struct textlcd_controller *ctl = hd->bus->controller;
	const struct textlcd_family *family = ctl->family;
	bool cold = start == TEXTLCD_START_COLD, fresh = start != TEXTLCD_START_WARM;
	/* A warm start too may be the first since a loss of power, so it has the gaps. */
	struct textlcd_occasion on = { .gap_us = ctl->init_gap_us };
	int ret;

	textlcd_hd44780_stop_reading(hd);
	ret = textlcd_script_await_power(hd->bus, &fresh);
	if (ret)
		return ret;

	on.facts = fresh ? TEXTLCD_IF_FRESH : 0;
	on.facts |= cold ? 0 : TEXTLCD_IF_WARM;
	for (; !ret && on.chip < hd->bus->chips; on.chip++) {
		/* The reset, or noise, may just have set off a Return Home. */
		textlcd_hd44780_assume_home(hd, on.chip);
		ret = textlcd_script_play(hd, family->sync, setup, &on) ?:
		      textlcd_script_play(hd, cold ? family->start : family->resync, setup, &on);
	}

	return ret;
}
