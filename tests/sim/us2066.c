// SPDX-License-Identifier: GPL-2.0-only
/* The US2066, or SSD1311: three instruction tables, and four lines of 20. */

#include "sim.h"

/* Which way a module scans after reset is its maker's affair, so take the wrong one. */
static void power_on(struct sim_chip *c)
{
	c->contrast = 0x7f;
	c->own.regulator = true;
	c->own.mirrored = true;
}

/* Its drivers set none of this, and yet find row 1 at 0x20, and katakana. */
static void so1602a_power_on(struct sim_chip *c)
{
	power_on(c);
	c->own.mirrored = false;
	c->own.strapped = true;
	c->two_lines = true;
	c->quad = true;
	c->rom = 2;
}

static void take_parameter(struct sim_panel *p, struct sim_chip *c, u8 command, u8 value)
{
	struct sim_own *own = &c->own;

	switch (command) {
	case 0x71:
		own->regulator = value == 0x5c;
		if (value ? !own->regulator : p->config.supply_mv > 3600)
			sim_breach(p, LCDSIM_PROTOCOL);
		break;
	case 0x72:
		if (c->display)
			sim_breach(p, LCDSIM_PROTOCOL);
		c->rom = value >> 2 & 3;
		own->few_glyphs = value & 3;
		break;
	case 0x81:
		c->contrast = value;
		break;
	case 0xda:
		own->odd_segments = value != 0x10;
		break;
	case 0x23:
		own->fading = value & 0x30;
		break;
	}
}

static void take_oled(struct sim_panel *p, struct sim_chip *c, u8 op)
{
	switch (op) {
	case 0x78:
	case 0x79:
		c->own.sd = op & 1;
		break;
	case 0xd9 ... 0xdc:
		if (c->own.strapped)
			sim_breach(p, LCDSIM_PROTOCOL);
		fallthrough;
	case 0x23:
	case 0x81:
	case 0xd5:
		c->own.awaiting = op;
		break;
	default:
		sim_breach(p, LCDSIM_PROTOCOL);
	}
}

/* Return: false for Clear, which is in this table too. */
static bool take_extended(struct sim_chip *c, u8 op)
{
	struct sim_own *own = &c->own;

	if (op >= 0x80) {
		own->scrolled = op & 0x3f;
	} else if (op == 0x78 || op == 0x79) {
		own->sd = op & 1;
	} else if (op == 0x71 || op == 0x72) {
		own->awaiting = op;
	} else if ((op & 0xf8) == 0x08) {
		own->six_dots = op & 0x04;
		c->quad = op & 0x01;
	} else if ((op & 0xfc) == 0x04) {
		/* Nobody knows which of the four a strapped module needs. */
		own->mirrored = own->strapped || op != 0x06;
	}

	return op != 0x01;
}

static bool take(struct sim_panel *p, struct sim_chip *c, bool rs, u8 op, s64 now)
{
	struct sim_own *own = &c->own;
	u8 command = own->awaiting;

	/* The parameters of 0x71 and 0x72 come as data, the others as instructions. */
	own->awaiting = 0;
	if (command && rs == (command == 0x71 || command == 0x72)) {
		take_parameter(p, c, command, op);
		return true;
	}
	if (command || (rs && own->re))
		sim_breach(p, LCDSIM_PROTOCOL);
	if (rs)
		return false;

	if (own->sd) {
		take_oled(p, c, op);
		return true;
	}

	if ((op & 0xe0) == 0x20) {
		c->two_lines = op & 0x08;
		own->re = op & 0x02;
		if (own->re) {
			own->inverse = op & 0x01;
		} else {
			own->double_height = op & 0x04;
			own->is = op & 0x01;
		}
		return true;
	}

	if (own->re)
		return take_extended(c, op);

	/* Shifts and CGRAM addresses need IS clear. */
	return own->is && op >= 0x10 && op < 0x80;
}

static bool is_legible(const struct sim_panel *p, const struct sim_chip *c)
{
	const struct sim_own *own = &c->own;

	return !(own->mirrored || own->inverse || own->double_height || own->six_dots ||
		 own->scrolled || own->fading || own->odd_segments || own->few_glyphs ||
		 (own->strapped && c->two_lines && !c->quad));
}

/* The address and the part's ID take turns. The sheet has no write start them again. */
static u8 status(struct sim_panel *p, struct sim_chip *c, s64 now)
{
	u8 value = sim_chip_peek(c, false, now);
	bool id = c->own.id_next;

	if (c->own.sd)
		sim_breach(p, LCDSIM_PROTOCOL);
	c->own.id_next = !id;

	return id ? (value & 0x80) | 0x21 : value;
}

const struct sim_dialect sim_us2066 = {
	.power_on = power_on,
	.take = take,
	.is_legible = is_legible,
	.status = status,
};

const struct sim_dialect sim_so1602a = {
	.power_on = so1602a_power_on,
	.take = take,
	.is_legible = is_legible,
	.status = status,
};
