// SPDX-License-Identifier: GPL-2.0-only
/*
 * Detects a reset by the address counter, for a controller on which a blind repair
 * cannot undo one without blanking the glass. The mark is set after a frame, and
 * checked before the next write, which would hide the reset.
 */

#include "diff.h"
#include "hd44780.h"

/* One NACK does not show that a controller cannot be read. */
#define TEST_TRIES	2

static int textlcd_mark_send(struct textlcd_hd44780 *hd, u16 word)
{
	return textlcd_hd44780_write(hd, 0, &word, 1);
}

/* Return: the busy flag and the address counter, or a negative errno. */
static int textlcd_mark_read(struct textlcd_hd44780 *hd)
{
	ktime_t sampled;

	hd->bus->ready = hd->chip[0].ready;

	return hd->bus->ops->read(hd->bus, 0, TEXTLCD_READ_STATUS, &sampled);
}

/* Return: likewise, after a word that moves the counter unless the second table is open. */
static int textlcd_mark_probe(struct textlcd_hd44780 *hd)
{
	int ret = textlcd_mark_send(hd, hd->bus->controller->family->reset_probe);

	return ret ? ret : textlcd_mark_read(hd);
}

/* Return: whether reads work, on a controller that has just been started. */
bool textlcd_mark_test(struct textlcd_hd44780 *hd)
{
	int address = hd->bus->controller->family->reset_probe & ~HD44780_SET_CGRAM;
	unsigned int tries;

	for (tries = 0; tries < TEST_TRIES; tries++)
		if (textlcd_mark_probe(hd) == address)
			return true;

	return false;
}

/* Does nothing if there is a mark already. */
int textlcd_mark_set(struct textlcd_hd44780 *hd, struct textlcd_shadow *have)
{
	if (hd->mark)
		return 0;

	hd->mark = TEXTLCD_MARK_ADDRESS;
	if (!textlcd_shadow_may_be_home(have))
		return 0;

	if (have->control & (HD44780_CONTROL_C | HD44780_CONTROL_B)) {
		hd->mark = TEXTLCD_MARK_TABLE;
		return textlcd_mark_send(hd, have->function |
					     hd->bus->controller->family->second_table);
	}

	have->address = HD44780_SET_DDRAM | 1;

	return textlcd_mark_send(hd, have->address);
}

/* Return: 0, textlcd_power_lost(), or a bus error. */
int textlcd_mark_check(struct textlcd_hd44780 *hd)
{
	bool table = hd->mark == TEXTLCD_MARK_TABLE;
	int status;

	if (!hd->mark || !hd->bus->watch)
		return 0;

	status = textlcd_mark_read(hd);
	if (!status && table)
		status = textlcd_mark_probe(hd);
	if (status < 0)
		return status;

	/* It has had time for all that it was sent, so only a reset keeps it busy. */
	if ((status & HD44780_STATUS_BF) || (table ? status : !status))
		return textlcd_power_lost(hd->bus);

	return 0;
}

/* Check the mark, and make ready for writes. */
int textlcd_mark_clear(struct textlcd_hd44780 *hd, const struct textlcd_shadow *have)
{
	int ret = textlcd_mark_check(hd);

	if (!ret && hd->mark == TEXTLCD_MARK_TABLE)
		ret = textlcd_mark_send(hd, have->function);
	hd->mark = TEXTLCD_MARK_NONE;

	return ret;
}
