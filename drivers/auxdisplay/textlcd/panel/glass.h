/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_GLASS_H
#define TEXTLCD_GLASS_H

#include <linux/types.h>
#include <uapi/linux/textlcd.h>

#include "screen/geometry.h"

struct device;
struct textlcd_bus;
struct textlcd_frame;
struct textlcd_glass;

/* What to do besides sending the difference. A greater job covers a lesser. */
enum textlcd_job {
	TEXTLCD_JOB_DRAW,
	TEXTLCD_JOB_LOOK,	/* for signs of trouble, if that is cheap */
	TEXTLCD_JOB_CHECK,	/* the periodic repair */
	TEXTLCD_JOB_RECOVER,	/* after a bus error */
	TEXTLCD_JOB_INIT,	/* after power-on, or on request */
};

/**
 * struct textlcd_panel - a module, as far as its bus does not say
 * @geo: its shape
 * @rom: its character ROM
 * @fosc_hz: the slowest oscillator to allow for
 * @low_supply: its supply is 3.5 V at most
 */
struct textlcd_panel {
	struct textlcd_geometry geo;
	enum textlcd_rom rom;
	u32 fosc_hz;
	bool low_supply;
};

struct textlcd_glass *devm_textlcd_glass_create(struct device *dev, struct textlcd_bus *bus,
						const struct textlcd_panel *panel);
int textlcd_glass_update(struct textlcd_glass *glass, struct textlcd_frame *want,
			 enum textlcd_job job, bool watch);
unsigned int textlcd_glass_look_ms(const struct textlcd_glass *glass);
unsigned int textlcd_glass_repairs(const struct textlcd_glass *glass);

#endif
