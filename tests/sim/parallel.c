// SPDX-License-Identifier: GPL-2.0-only
/* The 4-bit and 8-bit bus interface, edge by edge. */

#include "sim.h"

static u32 data_pins(const struct sim_chip *c)
{
	return c->eight_bit ? PIN_DB : PIN_DB_HIGH;
}

/* E has fallen with R/W low. */
void sim_parallel_latch(struct sim_panel *p, struct sim_chip *c, u32 pins, s64 now)
{
	const struct sim_dialect *dialect = p->spec->dialect;
	u8 byte = pins & PIN_DB;

	if (!sim_chip_accepts(p, c, now))
		return;
	if (dialect && dialect->nibble && dialect->nibble(c, pins & PIN_RS, byte >> 4))
		return;

	if (!c->eight_bit) {
		c->low_nibble = !c->low_nibble;
		if (c->low_nibble) {
			c->latch = byte;
			return;
		}
		byte = (c->latch & 0xf0) | byte >> 4;
	}
	sim_chip_write(p, c, pins & PIN_RS, byte, now);
}

static void e_rises(struct sim_panel *p, struct sim_chip *c, s64 now)
{
	bool rs = p->pins & PIN_RS;

	sim_require(p, now - p->powered_at, p->spec->power_on_ns, LCDSIM_POWER_ON);
	sim_require(p, now - c->addr_changed, p->spec->t_as, LCDSIM_ADDR_SETUP);
	sim_require(p, now - c->rose, p->spec->t_cycle, LCDSIM_CYCLE);
	/* No datasheet gives E's low time, so a long pulse must not shorten it. */
	if (now - c->rose >= p->spec->t_cycle)
		sim_require(p, now - c->fell, p->spec->t_cycle - p->spec->t_pulse, LCDSIM_PULSE);
	c->rose = now;
	c->reading = p->pins & PIN_RW;

	if (c->reading && !c->low_nibble)
		c->latch = rs && !sim_chip_accepts(p, c, now) ? 0xff : sim_chip_peek(c, rs, now);
}

static void e_falls(struct sim_panel *p, struct sim_chip *c, u32 old, s64 now)
{
	u32 pins = p->pins;

	sim_require(p, now - c->rose, p->spec->t_pulse, LCDSIM_PULSE);
	c->fell = now;
	if (!sim_mangle(p, &pins))
		return;

	/* If R/W falls together with E, the worse reading of the race wins. */
	if (!(old & pins & PIN_RW)) {
		sim_require(p, now - c->data_changed, p->spec->t_dsw, LCDSIM_DATA_SETUP);
		sim_parallel_latch(p, c, pins, now);
		return;
	}

	c->low_nibble = !c->eight_bit && !c->low_nibble;
	if (!c->low_nibble)
		sim_chip_end_read(p, c, pins & PIN_RS, now);
}

static bool is_driving(const struct sim_panel *p, int chip)
{
	return p->state.powered && (p->pins & PIN_RW) && (p->pins & PIN_E(chip));
}

/* The pins have gone from @old to p->pins. */
void sim_parallel_change(struct sim_panel *p, int chip, u32 old, s64 now)
{
	struct sim_chip *c = &p->chip[chip];
	u32 changed = old ^ p->pins, e = PIN_E(chip);

	if (changed & (PIN_RS | PIN_RW)) {
		sim_require(p, old & e ? 0 : now - c->fell, p->spec->t_ah, LCDSIM_ADDR_HOLD);
		c->addr_changed = now;
	}
	if (changed & data_pins(c)) {
		if (!(old & e) && !c->reading)
			sim_require(p, now - c->fell, p->spec->t_h, LCDSIM_DATA_HOLD);
		c->data_changed = now;
	}

	if (changed & p->pins & e)
		e_rises(p, c, now);
	else if (changed & e)
		e_falls(p, c, old, now);

	if (is_driving(p, chip) && ((p->driven & data_pins(c)) || (chip && is_driving(p, 0))))
		sim_breach(p, LCDSIM_CONTENTION);
}

/* Return: the pins as the host reads them. */
u32 sim_parallel_sample(struct sim_panel *p, s64 now)
{
	u32 pins = p->pins;
	int chip;

	for (chip = 0; chip < p->config.chips; chip++) {
		struct sim_chip *c = &p->chip[chip];
		u8 out = c->low_nibble ? c->latch << 4 : c->latch;

		if (!is_driving(p, chip))
			continue;

		if (now - c->rose < p->spec->t_ddr) {
			sim_breach(p, LCDSIM_READ_DELAY);
			out = ~out;
		}
		pins = (pins & ~data_pins(c)) | (out & data_pins(c));
	}

	if (p->config.db7 >= 0)
		pins = (pins & ~BIT(7)) | (p->config.db7 ? BIT(7) : 0);

	return pins;
}
