/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_SEQUENCE_H
#define TEXTLCD_SEQUENCE_H

#include <linux/types.h>

/* Bytes after "ESC [ L" at which the hd44780 driver gives a sequence up. */
#define TEXTLCD_CHARLCD_MAX	22
#define TEXTLCD_CSI_PARAMS	8

/**
 * struct textlcd_sequence - an escape sequence, as far as it has come
 * @len: ESC [ L: bytes in @text; CSI: 1 once any has come; OSC P: the count
 * @marker: ESC: the intermediate byte; CSI: the private-use prefix; OSC: the
 *	first byte; or 0
 * @unknown: it has a form that is only skipped
 * @last_param: CSI: index of the parameter being read
 * @params: CSI: the parameters; 0 if left out
 * @text: ESC [ L: the bytes
 */
struct textlcd_sequence {
	u8 len;
	u8 marker;
	bool unknown;
	u8 last_param;
	u16 params[TEXTLCD_CSI_PARAMS];
	u8 text[TEXTLCD_CHARLCD_MAX];
};

#endif
