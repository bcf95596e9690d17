// SPDX-License-Identifier: GPL-2.0-only
/* Runs the scripts of the controller table. */

#include "hd44780.h"
#include "script.h"

/**
 * struct textlcd_setup - what a script is run with
 * @chip: the controller
 * @function: the Function Set that is wanted
 * @facts: TEXTLCD_IF_* that the caller knows to hold
 * @gap_us: least time between steps
 */
struct textlcd_setup {
	unsigned int chip;
	u8 function;
	unsigned int facts;
	u32 gap_us;
};

static int textlcd_script_run(struct textlcd_hd44780 *hd, const struct textlcd_step *step,
			      const struct textlcd_setup *setup)
{
	const u8 operands[] = { [TEXTLCD_WITH_FUNCTION] = setup->function };
	unsigned int facts = setup->facts;
	int ret;

	facts |= textlcd_hd44780_is_wide(hd) ? 0 : TEXTLCD_IF_NARROW;
	facts |= setup->function & HD44780_FUNCTION_N ? TEXTLCD_IF_TWO_LINES : 0;

	for (; step && (step->word || step->operand); step++) {
		u16 word = step->word | operands[step->operand];

		if (step->when & ~facts)
			continue;
		if (!(facts & TEXTLCD_IF_NARROW))
			word &= ~TEXTLCD_WORD_HALF;

		ret = textlcd_hd44780_write(hd, setup->chip, &word, 1);
		if (ret)
			return ret;

		if (step->may_be_home)
			textlcd_hd44780_assume_home(hd, setup->chip);
		textlcd_hd44780_prolong(hd, setup->chip, max(step->wait_us, setup->gap_us));
	}

	return 0;
}

/* Set @function, the entry mode and whatever else cannot be read back, and undo any shift. */
int textlcd_script_settings(struct textlcd_hd44780 *hd, unsigned int chip, u8 function)
{
	const struct textlcd_setup setup = { chip, function, TEXTLCD_IF_WARM };

	return textlcd_script_run(hd, hd->bus->controller->family->settings, &setup);
}

/**
 * textlcd_script_start() - initialise the controllers, from any state
 * @hd: the display
 * @function: the Function Set to end with
 * @start: how much to assume; only a cold start changes what is on the glass
 *
 * Afterwards the shift is 0, and waits are timed.
 *
 * Return: 0 or a negative errno.
 */
int textlcd_script_start(struct textlcd_hd44780 *hd, u8 function, enum textlcd_start start)
{
	struct textlcd_bus *bus = hd->bus;
	const struct textlcd_family *family = bus->controller->family;
	bool cold = start == TEXTLCD_START_COLD;
	struct textlcd_setup setup = {
		.function = function,
		.facts = cold ? 0 : TEXTLCD_IF_WARM,
		/* A warm start too may be the first since a loss of power. */
		.gap_us = bus->controller->init_gap_us,
	};
	int ret;

	textlcd_hd44780_stop_reading(hd);
	if (start != TEXTLCD_START_WARM)
		textlcd_wait_ns(&bus->clock, family->power_on_ms * NSEC_PER_MSEC);

	ret = bus->ops->reset(bus);
	if (ret < 0)
		return ret;
	if (ret)
		textlcd_wait_ns(&bus->clock, family->power_on_ms * NSEC_PER_MSEC);

	for (ret = 0; !ret && setup.chip < bus->chips; setup.chip++) {
		/* The reset, or noise, may just have set off a Return Home. */
		textlcd_hd44780_assume_home(hd, setup.chip);
		ret = textlcd_script_run(hd, family->sync, &setup) ?:
		      textlcd_script_run(hd, cold ? family->start : family->resync, &setup);
	}

	return ret;
}
