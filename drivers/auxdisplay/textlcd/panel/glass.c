// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes the glass match a frame. First init, resume, repair and recovery from
 * a bus error are all one act: initialise, forget the belief, draw.
 */

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/kernel.h>

#include "diff.h"
#include "glass.h"
#include "hd44780.h"
#include "layout.h"
#include "script.h"

/*
 * With the recovery that may follow, these stay inside a second. A look takes
 * 20 clocks of the bus, and up to 240 more if the controller is asked too.
 */
#define LOOK_MS		250
#define ASK_MS		600

/**
 * struct textlcd_glass - the controllers, and the belief about them
 * @dev: for the log
 * @geo: the shape of the display
 * @hd: the way to them
 * @setup: how they were last set up
 * @have: what each is believed to hold
 * @lit: what a backlight on their bus was last set to, or -1
 * @plan: scratch space
 * @repairs: times that the belief was dropped and everything rewritten
 * @warned: the log has been told that reads do not work
 */
struct textlcd_glass {
	struct device *dev;
	struct textlcd_geometry geo;
	struct textlcd_hd44780 hd;
	struct textlcd_setup setup;
	struct textlcd_shadow have[TEXTLCD_MAX_CHIPS];
	int lit;
	struct textlcd_plan plan;
	unsigned int repairs;
	bool warned;
};

/* Return: the controllers' state, managed by @dev, or NULL. Nothing is sent yet. */
struct textlcd_glass *devm_textlcd_glass_create(struct device *dev, struct textlcd_bus *bus,
						const struct textlcd_panel *panel)
{
	const struct textlcd_family *family = bus->controller->family;
	struct textlcd_glass *glass = devm_kzalloc(dev, sizeof(*glass), GFP_KERNEL);

	if (!glass)
		return NULL;

	glass->dev = dev;
	glass->lit = -1;
	glass->geo = panel->geo;
	glass->setup.low_supply = panel->low_supply;
	glass->setup.quad = family->quad && panel->geo.rows > 2;
	glass->have[0].quad = glass->setup.quad;
	if (family->roms)
		glass->setup.rom = (panel->rom == TEXTLCD_ROM_ASCII ? bus->controller->rom :
				    panel->rom) - family->first_rom;
	textlcd_hd44780_setup(&glass->hd, bus, panel->fosc_hz);

	return glass;
}

/* Return: how often TEXTLCD_JOB_LOOK is worth doing, or 0 for never. It does not change. */
unsigned int textlcd_glass_look_ms(const struct textlcd_glass *glass)
{
	const struct textlcd_bus *bus = glass->hd.bus;

	if (!bus->ops->look)
		return 0;

	return bus->readable ? ASK_MS : LOOK_MS;
}

unsigned int textlcd_glass_repairs(const struct textlcd_glass *glass)
{
	return glass->repairs;
}

static int textlcd_glass_light(struct textlcd_glass *glass, bool on)
{
	struct textlcd_bus *bus = glass->hd.bus;
	int ret;

	if (!bus->has_backlight || glass->lit == on)
		return 0;

	ret = bus->ops->set_backlight(bus, on);
	glass->lit = ret ? -1 : on;

	return ret;
}

static int textlcd_glass_contrast(struct textlcd_glass *glass, u8 contrast)
{
	struct textlcd_hd44780 *hd = &glass->hd;

	if (glass->setup.contrast == contrast)
		return 0;

	glass->setup.contrast = contrast;
	glass->setup.function = glass->have[0].function;
	glass->have[0].address = 0;

	return textlcd_script_run(hd, 0, hd->bus->controller->family->contrast, &glass->setup);
}

/* Return: the number of words sent, or a negative errno. */
static int textlcd_glass_draw(struct textlcd_glass *glass, const struct textlcd_frame *want)
{
	struct textlcd_hd44780 *hd = &glass->hd;
	unsigned int chip, words = 0;
	int ret;

	ret = textlcd_glass_contrast(glass, want->contrast);
	for (chip = 0; !ret && chip < hd->bus->chips; chip++) {
		textlcd_diff(&glass->have[chip], want, chip, &glass->plan);
		ret = textlcd_hd44780_write(hd, chip, glass->plan.words, glass->plan.len);
		words += glass->plan.len;
	}
	for (chip = 0; !ret && chip < hd->bus->chips; chip++)
		ret = textlcd_hd44780_finish(hd, chip);

	if (!ret)
		ret = textlcd_glass_light(glass, want->modes & TEXTLCD_MODE_BACKLIGHT);

	return ret ?: (int)words;
}

static void textlcd_glass_warn(struct textlcd_glass *glass)
{
	if (glass->warned)
		return;

	if (glass->hd.bus->slow_reads)
		dev_warn(glass->dev, "the display cannot be read; is R/W tied to ground?\n");
	else
		dev_warn(glass->dev, "the busy flag does not work, using timed waits\n");
	glass->warned = true;
}

static int textlcd_glass_rewrite(struct textlcd_glass *glass, const struct textlcd_frame *want,
				 enum textlcd_start start, bool try_reading)
{
	struct textlcd_hd44780 *hd = &glass->hd;
	u8 function = textlcd_function(want->modes, !hd->bus->narrow);
	unsigned int chip;
	int ret;

	glass->setup.function = function;
	glass->setup.contrast = want->contrast;
	ret = textlcd_script_start(hd, &glass->setup, start);
	if (!ret && try_reading)
		ret = textlcd_hd44780_try_reading(hd);
	if (ret == -TEXTLCD_CONFUSED)
		textlcd_glass_warn(glass);
	else if (ret)
		return ret;

	for (chip = 0; chip < hd->bus->chips; chip++) {
		textlcd_shadow_forget_modes(&glass->have[chip], function);
		textlcd_shadow_forget_ram(&glass->have[chip]);
	}

	ret = textlcd_glass_draw(glass, want);

	return min(ret, 0);
}

static int textlcd_glass_restart(struct textlcd_glass *glass, const struct textlcd_frame *want,
				 enum textlcd_start start)
{
	bool readable = glass->hd.bus->readable;
	int ret;

	ret = textlcd_glass_rewrite(glass, want, start, readable);
	if (ret == -TEXTLCD_CONFUSED && readable) {
		textlcd_glass_warn(glass);
		ret = textlcd_glass_rewrite(glass, want, TEXTLCD_START_WARM, false);
	}
	if (!ret && start != TEXTLCD_START_COLD)
		glass->repairs++;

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
	const struct textlcd_family *family = glass->hd.bus->controller->family;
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

	glass->setup.function = function;
	for (chip = 0; !ret && chip < glass->hd.bus->chips; chip++) {
		textlcd_shadow_forget_slots(&glass->have[chip], ~slots & 0xff);
		textlcd_shadow_forget_modes(&glass->have[chip], function);
		ret = textlcd_script_run(&glass->hd, chip, family->settings, &glass->setup);
	}

	return ret;
}

/* Where reading RAM back would take too long, at least see that no nibble has slipped. */
static int textlcd_glass_ask(struct textlcd_glass *glass, const struct textlcd_frame *want)
{
	unsigned int chip;
	int ret = 0;

	for (chip = 0; !ret && chip < glass->hd.bus->chips; chip++)
		ret = textlcd_hd44780_check_address(&glass->hd, chip, &glass->have[chip].address);

	/* That may have moved the cursor. */
	return ret ?: textlcd_glass_draw(glass, want);
}

/* Return: a negative errno, -TEXTLCD_CONFUSED and -TEXTLCD_LOST among them, or not. */
static int textlcd_glass_do(struct textlcd_glass *glass, const struct textlcd_frame *want,
			    enum textlcd_job job)
{
	struct textlcd_hd44780 *hd = &glass->hd;
	bool asks = hd->bus->watch && hd->answers && !hd->polling;
	int ret = 0;

	if (job == TEXTLCD_JOB_INIT)
		return textlcd_glass_restart(glass, want, TEXTLCD_START_COLD);
	if (job == TEXTLCD_JOB_RECOVER)
		return textlcd_glass_restart(glass, want, TEXTLCD_START_POWERED);
	if (job == TEXTLCD_JOB_CHECK && !hd->polling)
		return textlcd_glass_restart(glass, want, TEXTLCD_START_WARM);

	if (job == TEXTLCD_JOB_CHECK)
		ret = textlcd_glass_verify(glass);
	else if (job == TEXTLCD_JOB_LOOK)
		ret = hd->bus->ops->look(hd->bus);
	if (!ret)
		ret = textlcd_glass_draw(glass, want);
	if (asks && (ret > 0 || (!ret && job == TEXTLCD_JOB_LOOK)))
		ret = textlcd_glass_ask(glass, want);

	return ret;
}

/**
 * textlcd_glass_update() - bring the glass to a frame
 * @glass: the display
 * @want: the frame; it is rearranged to suit the controller
 * @job: what else to do
 * @watch: also look for signs of trouble around a write, where the bus has any
 *
 * Sleeps until the controllers have executed everything.
 *
 * Return: 0, or a bus error, after which the next job must be at least
 * TEXTLCD_JOB_RECOVER.
 */
int textlcd_glass_update(struct textlcd_glass *glass, struct textlcd_frame *want,
			 enum textlcd_job job, bool watch)
{
	struct textlcd_bus *bus = glass->hd.bus;
	int ret;

	textlcd_clock_update(&bus->clock);
	bus->watch = watch;
	if (bus->controller->family->own_shift)
		textlcd_layout_unshift(want, bus->chips);
	if (glass->setup.quad)
		textlcd_layout_quad(want, &glass->geo);

	ret = textlcd_glass_do(glass, want, job);
	if (ret == -TEXTLCD_CONFUSED || ret == -TEXTLCD_LOST)
		ret = textlcd_glass_restart(glass, want, TEXTLCD_START_POWERED);

	/* A supply that comes and goes is, to a program, a device that does not answer. */
	return ret == -TEXTLCD_LOST ? -ENXIO : min(ret, 0);
}
