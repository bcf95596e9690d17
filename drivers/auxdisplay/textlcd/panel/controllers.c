// SPDX-License-Identifier: GPL-2.0-only
/*
 * One row for each controller, from its datasheet or its module's. Bus timing
 * is the HD44780U's for a 3 V supply with the NT7605's setup time, which covers
 * all their figures for 5 V.
 */

#include <linux/export.h>
#include <linux/stddef.h>

#include "controllers.h"

const struct textlcd_controller textlcd_controllers[TEXTLCD_CONTROLLERS] = {
	/*
	 * Whatever works with the hd44780 driver: the slowest clock that the
	 * family allows, a Home that scales to the 6.2 ms of OLED clones, and
	 * strobes long enough for the slow edges of a long cable.
	 */
	[TEXTLCD_HD44780] = {
		.name = "hd44780", .family = &textlcd_hitachi_family, .unknown = true,
		.fosc_khz = 270, .exec_us = 39, .data_us = 43, .home_us = 2000,
		.slowest_khz = 125, .init_gap_us = 10000,
		.t_as_ns = 2000, .t_cyce_ns = 4000, .pw_eh_ns = 2000,
	},
	/* Modules sold as this are often an ST7066U, with a longer E cycle. */
	[TEXTLCD_HD44780U] = {
		.name = "hd44780u", .family = &textlcd_hitachi_family,
		.fosc_khz = 270, .exec_us = 37, .data_us = 37, .home_us = 1520,
		.slowest_khz = 190,
		.t_as_ns = 100, .t_cyce_ns = 1200, .pw_eh_ns = 450,
	},
	/* The slower figure from the ACM1602K's and the LCM1602F-1's sheets. */
	[TEXTLCD_SPLC780D] = {
		.name = "splc780d", .family = &textlcd_hitachi_family,
		.fosc_khz = 270, .exec_us = 38, .data_us = 43, .home_us = 1520,
		.slowest_khz = 190,
		.t_as_ns = 100, .t_cyce_ns = 1000, .pw_eh_ns = 450,
	},
	[TEXTLCD_KS0066] = {
		.name = "ks0066", .family = &textlcd_hitachi_family,
		.fosc_khz = 250, .exec_us = 40, .data_us = 46, .home_us = 1640,
		.slowest_khz = 190,
		.t_as_ns = 100, .t_cyce_ns = 1000, .pw_eh_ns = 450,
	},
	[TEXTLCD_NT7605] = {
		.name = "nt7605", .family = &textlcd_hitachi_family,
		.fosc_khz = 250, .exec_us = 40, .data_us = 40, .home_us = 1640,
		.slowest_khz = 190,
		.t_as_ns = 100, .t_cyce_ns = 1000, .pw_eh_ns = 450,
	},
	/* The AMC1602A-SPI's times, with the chip's 30 % oscillator spread. */
	[TEXTLCD_RW1063] = {
		.name = "rw1063", .family = &textlcd_serial_family,
		.fosc_khz = 210, .exec_us = 48, .data_us = 48, .home_us = 1980,
		.slowest_khz = 147, .init_gap_us = 100,
	},
};
EXPORT_SYMBOL_GPL(textlcd_controllers);
