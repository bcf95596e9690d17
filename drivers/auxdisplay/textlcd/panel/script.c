// SPDX-License-Identifier: GPL-2.0-only
/* Runs the scripts of the controller table. */

#include "hd44780.h"
#include "script.h"

/* Return: the TEXTLCD_IF_* that hold. */
static unsigned int textlcd_script_facts(const struct textlcd_hd44780 *hd, u8 function)
{
	return (textlcd_hd44780_is_wide(hd) ? 0 : TEXTLCD_IF_NARROW) |
	       (function & HD44780_FUNCTION_N ? TEXTLCD_IF_TWO_LINES : 0);
}

/**
 * textlcd_script_run() - send a script's steps to a controller
 * @hd: the display
 * @chip: its controller
 * @script: the script
 * @function: the Function Set that is wanted
 *
 * Return: 0 or a negative errno.
 */
int textlcd_script_run(struct textlcd_hd44780 *hd, unsigned int chip,
		       const struct textlcd_script *script, u8 function)
{
	unsigned int facts = textlcd_script_facts(hd, function), i;
	const u8 operands[] = { [TEXTLCD_WITH_FUNCTION] = function };
	int ret;

	for (i = 0; i < script->count; i++) {
		const struct textlcd_step *step = &script->steps[i];
		u16 word = step->word | operands[step->operand];

		if (step->when & ~facts)
			continue;
		if (!(facts & TEXTLCD_IF_NARROW))
			word &= ~TEXTLCD_WORD_HALF;

		ret = textlcd_hd44780_write(hd, chip, &word, 1);
		if (ret)
			return ret;

		if (step->may_be_home)
			textlcd_hd44780_assume_home(hd, chip);
		if (script->gaps)
			textlcd_hd44780_prolong(hd, chip, hd->bus->controller->init_gap_us);
		textlcd_hd44780_prolong(hd, chip, step->wait_us);
	}

	return 0;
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
	unsigned int chip;
	int ret;

	textlcd_hd44780_stop_reading(hd);
	if (start != TEXTLCD_START_WARM)
		textlcd_wait_ns(&bus->clock, family->power_on_ms * NSEC_PER_MSEC);

	ret = bus->ops->reset(bus);
	if (ret < 0)
		return ret;
	if (ret)
		textlcd_wait_ns(&bus->clock, family->power_on_ms * NSEC_PER_MSEC);

	for (chip = 0, ret = 0; !ret && chip < bus->chips; chip++) {
		/* The reset, or noise, may just have set off a Return Home. */
		textlcd_hd44780_assume_home(hd, chip);
		ret = textlcd_script_run(hd, chip, start == TEXTLCD_START_COLD ? &family->start :
					 &family->resync, function);
	}

	return ret;
}
