// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes the glass match a frame. First init, resume, repair and recovery from
 * a bus error are all one act: initialise, forget the belief, draw.
 */

#include <linux/bitmap.h>
#include <linux/compiler.h>
#include <linux/kernel.h>

#include "glass.h"

static int textlcd_glass_draw(struct textlcd_glass *glass, const struct textlcd_frame *want)
{
	struct textlcd_hd44780 *hd = &glass->hd;
	unsigned int chip;
	int ret = 0;

	for (chip = 0; !ret && chip < hd->bus->chips; chip++) {
		textlcd_diff(&glass->have[chip], want, chip, &glass->plan);
		ret = textlcd_hd44780_write(hd, chip, glass->plan.words, glass->plan.len);
	}
	for (chip = 0; !ret && chip < hd->bus->chips; chip++)
		ret = textlcd_hd44780_finish(hd, chip);

	return ret;
}

static int textlcd_glass_rewrite(struct textlcd_glass *glass, const struct textlcd_frame *want,
				 enum textlcd_start start, bool try_polling)
{
	struct textlcd_hd44780 *hd = &glass->hd;
	u8 function = textlcd_function(want->modes, textlcd_hd44780_is_wide(hd));
	unsigned int chip;
	int ret;

	ret = textlcd_hd44780_start(hd, function, start);
	if (!ret && try_polling)
		ret = textlcd_hd44780_try_polling(hd);
	if (ret == -TEXTLCD_CONFUSED)
		glass->flag_failed = true;
	else if (ret)
		return ret;

	for (chip = 0; chip < hd->bus->chips; chip++) {
		textlcd_shadow_forget_modes(&glass->have[chip], function);
		textlcd_shadow_forget_ram(&glass->have[chip]);
	}

	return textlcd_glass_draw(glass, want);
}

static int textlcd_glass_restart(struct textlcd_glass *glass, const struct textlcd_frame *want,
				 enum textlcd_start start)
{
	bool readable = glass->hd.bus->readable;
	int ret;

	ret = textlcd_glass_rewrite(glass, want, start, readable);
	if (ret == -TEXTLCD_CONFUSED && readable) {
		glass->flag_failed = true;
		ret = textlcd_glass_rewrite(glass, want, TEXTLCD_START_WARM, false);
	}
	if (!ret && start != TEXTLCD_START_COLD)
		WRITE_ONCE(glass->repairs, glass->repairs + 1);

	return ret;
}

/* Compare @count bytes at @address with those from @index on in the shadows. */
static int textlcd_glass_compare(struct textlcd_glass *glass, u8 address, unsigned int index,
				 unsigned int count)
{
	u8 bytes[TEXTLCD_MAX_CHIPS][TEXTLCD_DDRAM_SIZE];
	bool ddram = address & HD44780_SET_DDRAM;
	unsigned int chip, i;
	int ret;

	ret = textlcd_hd44780_read(&glass->hd, address, bytes, count);
	for (chip = 0; !ret && chip < glass->hd.bus->chips; chip++) {
		const u16 *believed = ddram ? glass->have[chip].ddram : glass->have[chip].cgram;

		for (i = 0; i < count; i++)
			if ((bytes[chip][i] & (ddram ? 0xff : TEXTLCD_DOTS)) != believed[index + i])
				ret = -TEXTLCD_CONFUSED;
	}

	return ret;
}

/* Read both RAMs back. Modes and shift cannot be read, so they are set again. */
static int textlcd_glass_verify(struct textlcd_glass *glass)
{
	u8 function = glass->have[0].function;
	unsigned long slots = glass->have[0].slots;
	unsigned int line = function & HD44780_FUNCTION_N ? TEXTLCD_LINE_SIZE : TEXTLCD_DDRAM_SIZE;
	unsigned int chip, first, end;
	int ret;

	ret = textlcd_glass_compare(glass, HD44780_SET_DDRAM, 0, line);
	if (!ret && line < TEXTLCD_DDRAM_SIZE)
		ret = textlcd_glass_compare(glass, HD44780_SET_DDRAM | HD44780_LINE_2, line, line);
	for_each_set_bitrange(first, end, &slots, TEXTLCD_SLOTS) {
		unsigned int row = first * TEXTLCD_SLOT_ROWS;

		ret = ret ?: textlcd_glass_compare(glass, HD44780_SET_CGRAM | row, row,
						   end * TEXTLCD_SLOT_ROWS - row);
	}

	for (chip = 0; !ret && chip < glass->hd.bus->chips; chip++) {
		textlcd_shadow_forget_slots(&glass->have[chip], ~slots & 0xff);
		textlcd_shadow_forget_modes(&glass->have[chip], function);
		ret = textlcd_hd44780_set_modes(&glass->hd, chip, function);
	}

	return ret;
}

/**
 * textlcd_glass_update() - bring the glass to a frame
 * @glass: the display
 * @want: the frame
 * @job: what else to do
 *
 * Sleeps until the controllers have executed everything.
 *
 * Return: 0, or a bus error, after which the next job must be at least
 * TEXTLCD_JOB_RECOVER.
 */
int textlcd_glass_update(struct textlcd_glass *glass, const struct textlcd_frame *want,
			 enum textlcd_job job)
{
	int ret = 0;

	textlcd_clock_update(&glass->hd.bus->clock);
	if (job == TEXTLCD_JOB_INIT)
		return textlcd_glass_restart(glass, want, TEXTLCD_START_COLD);
	if (job == TEXTLCD_JOB_RECOVER)
		return textlcd_glass_restart(glass, want, TEXTLCD_START_POWERED);
	if (job == TEXTLCD_JOB_CHECK && !glass->hd.polling)
		return textlcd_glass_restart(glass, want, TEXTLCD_START_WARM);

	if (job == TEXTLCD_JOB_CHECK)
		ret = textlcd_glass_verify(glass);
	if (!ret)
		ret = textlcd_glass_draw(glass, want);
	if (ret == -TEXTLCD_CONFUSED)
		ret = textlcd_glass_restart(glass, want, TEXTLCD_START_POWERED);

	return ret;
}
