// SPDX-License-Identifier: GPL-2.0-only
/*
 * Detects a reset of an SSD1311, on which a blind repair cannot restore the ROM without
 * blanking the glass. After a frame the controller is left in a state that a reset
 * would change: the canary. It is checked before the next write, which would hide the
 * reset.
 */

#include "diff.h"
#include "hd44780.h"

/* One NACK does not show that a controller cannot be read. */
#define TEST_TRIES	2

static int textlcd_canary_send(struct textlcd_hd44780 *hd, u16 word)
{
	return textlcd_hd44780_write(hd, 0, &word, 1);
}

/* Return: the busy flag and the address counter, or a negative errno. */
static int textlcd_canary_read(struct textlcd_hd44780 *hd)
{
	ktime_t sampled;

	hd->bus->ready = hd->chip[0].ready;

	return hd->bus->ops->read(hd->bus, 0, TEXTLCD_READ_STATUS, &sampled);
}

/* Return: the status, after a word that moves the counter unless the second table is open. */
static int textlcd_canary_probe(struct textlcd_hd44780 *hd)
{
	int ret = textlcd_canary_send(hd, hd->bus->controller->family->reset_probe);

	if (ret)
		return ret;

	return textlcd_canary_read(hd);
}

/* Return: whether reads work, on a controller that has just been started. */
bool textlcd_canary_test(struct textlcd_hd44780 *hd)
{
	int address = hd->bus->controller->family->reset_probe & ~HD44780_SET_CGRAM;
	unsigned int tries;

	for (tries = 0; tries < TEST_TRIES; tries++)
		if (textlcd_canary_probe(hd) == address)
			return true;

	return false;
}

/* Leave a canary in the controller, unless there is one already. */
int textlcd_canary_set(struct textlcd_hd44780 *hd, struct textlcd_shadow *shadow)
{
	if (hd->canary)
		return 0;

	hd->canary = TEXTLCD_CANARY_ADDRESS;
	if (!textlcd_shadow_may_be_home(shadow))
		return 0;

	if (shadow->control & (HD44780_CONTROL_C | HD44780_CONTROL_B)) {
		hd->canary = TEXTLCD_CANARY_TABLE;
		return textlcd_canary_send(hd, shadow->function |
					     hd->bus->controller->family->second_table);
	}

	shadow->address = HD44780_SET_DDRAM | 1;

	return textlcd_canary_send(hd, shadow->address);
}

/* Return: 0, textlcd_power_lost(), or a bus error. */
int textlcd_canary_check(struct textlcd_hd44780 *hd)
{
	bool table = hd->canary == TEXTLCD_CANARY_TABLE;
	int status;

	if (!hd->canary || !hd->bus->monitor)
		return 0;

	status = textlcd_canary_read(hd);
	if (!status && table)
		status = textlcd_canary_probe(hd);
	if (status < 0)
		return status;

	/*
	 * It has had time for all that it was sent, so only a reset keeps it busy. A
	 * reset also zeroes the counter, and clears RE so that reset_probe moves it.
	 */
	if ((status & HD44780_STATUS_BF) || (table ? status : !status))
		return textlcd_power_lost(hd->bus);

	return 0;
}

/* Check the canary, and remove it so that ordinary writes work. */
int textlcd_canary_clear(struct textlcd_hd44780 *hd, const struct textlcd_shadow *shadow)
{
	int ret = textlcd_canary_check(hd);

	if (!ret && hd->canary == TEXTLCD_CANARY_TABLE)
		ret = textlcd_canary_send(hd, shadow->function);
	hd->canary = TEXTLCD_CANARY_NONE;

	return ret;
}
