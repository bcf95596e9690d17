// SPDX-License-Identifier: GPL-2.0-only
/* The controllers' figures, from their datasheets. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "sim.h"

#define US	1000
#define MS	1000000

static const struct sim_spec specs[] = {
	/*
	 * name, serial; oscillator, instruction, RAM, Clear; power-on;
	 * cycle, pulse, address setup and hold, data setup and hold, read delay;
	 * chip select hold, dialect
	 */
	/* Hitachi HD44780U, for 2.7 to 4.5 V */
	{ "hd44780u", false, 270000, 37 * US, 37 * US, 1520 * US, 40 * MS,
	  1000, 450, 60, 20, 195, 10, 360 },
	/* SPLC780D */
	{ "acm1602k", false, 250000, 40 * US, 46 * US, 1640 * US, 40 * MS,
	  500, 230, 40, 10, 80, 10, 120 },
	{ "lcm1602f", false, 270000, 38 * US, 38 * US, 1520 * US, 40 * MS,
	  400, 150, 30, 10, 40, 10, 100 },
	/* KS0066 */
	{ "acm1604c", false, 250000, 40 * US, 46 * US, 1640 * US, 40 * MS,
	  500, 220, 40, 10, 60, 20, 120 },
	/* NT7605. Its sheet gives no read delay, so the whole pulse is assumed. */
	{ "acm1602u", false, 250000, 40 * US, 40 * US, 1640 * US, 40 * MS,
	  500, 300, 100, 10, 100, 10, 300 },
	/* RW1063, for 5 V; the "address" is RS, and the pulse is SCLK's */
	{ "amc1602a", true, 210000, 48 * US, 48 * US, 1980 * US, 40 * MS,
	  480, 240, 80, 40, 40, 40, 0, 160, &sim_rw1063 },
	/* Its sheet allows longer messages, which its makers' drivers do not send. */
	{ "aip31068", true, 270000, 39 * US, 43 * US, 1530 * US, 30 * MS, .one_control = true },
	{ "st7032", true, 380000, 26300, 26300, 1080 * US, 40 * MS,
	  200, 160, 10, 250, 10, 50, 0, 350, &sim_st7032 },
	/* Its sheet has no times, so these are Hitachi's. */
	{ "us2066", true, 270000, 37 * US, 37 * US, 1520 * US, 1 * MS, .dialect = &sim_us2066 },
	{ "so1602a", true, 270000, 37 * US, 37 * US, 1520 * US, 1 * MS, .dialect = &sim_so1602a },
	/* Only Clear has a time in its sheet. Other drivers wait 40 to 50 us. */
	{ "ws0010", false, 250000, 50 * US, 50 * US, 6200 * US, 500 * MS,
	  500, 250, 20, 0, 40, 20, 180, .dialect = &sim_ws0010 },
};

const struct sim_spec *sim_find_spec(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(specs); i++)
		if (!strcmp(specs[i].name, name))
			return &specs[i];

	return NULL;
}
