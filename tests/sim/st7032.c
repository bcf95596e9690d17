// SPDX-License-Identifier: GPL-2.0-only
/* The ST7032's second instruction table, and the drive voltage that it sets up. */

#include "sim.h"

#define T_STABLE_NS	(200 * NSEC_PER_MSEC)

static void power_on(struct sim_chip *c)
{
	c->contrast = 0x20;
}

static void take_extended(struct sim_panel *p, struct sim_chip *c, u8 op, s64 now)
{
	struct sim_own *own = &c->own;

	switch (op >> 4) {
	case 1:
		own->odd_bias = op & 0x08;
		break;
	case 4:
		own->in_icons = true;
		break;
	case 5:
		own->booster = op & 0x04;
		c->contrast = (c->contrast & 0x0f) | (op & 0x03) << 4;
		if (own->booster && p->config.supply_mv > 3500)
			sim_breach(p, LCDSIM_PROTOCOL);
		break;
	case 6:
		if (!own->follower && (op & 0x08))
			own->stable_at = now + T_STABLE_NS;
		own->follower = op & 0x08;
		own->gain = op & 0x07;
		break;
	case 7:
		c->contrast = (c->contrast & 0x30) | (op & 0x0f);
		break;
	}
}

/* V0 cannot be above Vout, which is the supply, or twice that with the booster. */
static bool saturates(const struct sim_chip *c)
{
	static const int gain_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };

	return c->own.follower &&
	       gain_percent[c->own.gain] * (c->contrast + 36) > (c->own.booster ? 20000 : 10000);
}

static bool take(struct sim_panel *p, struct sim_chip *c, bool rs, u8 op, s64 now)
{
	struct sim_own *own = &c->own;

	if (now < own->stable_at)
		sim_breach(p, LCDSIM_INIT);
	if (rs)
		return own->in_icons;

	if ((op & 0xe0) == 0x20) {
		/* Bit 1 must be clear, and double height needs a single line. */
		if ((op & 0x02) || (op & 0x0c) == 0x0c)
			sim_breach(p, LCDSIM_PROTOCOL);
		/* The drive takes several instructions to set, so judge it after the last. */
		if (own->is && !(op & 0x01) && saturates(c))
			sim_breach(p, LCDSIM_PROTOCOL);
		own->is = op & 0x01;
		own->double_height = op & 0x04;
		c->two_lines = op & 0x08;
		return true;
	}

	if (own->is && op >= 0x10 && op < 0x80) {
		take_extended(p, c, op, now);
		return true;
	}
	if (op >= 0x40 || op < 0x04)
		own->in_icons = false;

	return false;
}

/* Below 4.5 V the glass needs the booster. The gains are those that the sheet recommends. */
static bool is_legible(const struct sim_panel *p, const struct sim_chip *c)
{
	const struct sim_own *own = &c->own;

	return own->follower && own->gain == (own->booster ? 4 : 1) && !own->odd_bias &&
	       !own->double_height && (own->booster || p->config.supply_mv >= 4500);
}

const struct sim_dialect sim_st7032 = {
	.power_on = power_on,
	.take = take,
	.is_legible = is_legible,
};
