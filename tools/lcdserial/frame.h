/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDSERIAL_FRAME_H
#define LCDSERIAL_FRAME_H

#include <stddef.h>

#include "module.h"
#include "slots.h"

/* The driver applies a write of up to this many bytes whole. */
#define FRAME_SIZE	4096

/**
 * struct style - how to encode a frame for a display
 * @rom: the display's enum textlcd_rom
 * @utf8: the UTF-8 mode to leave it in
 * @latin1: the client's codes from 0x80 on are Latin-1, and not the ROM's
 */
struct style {
	unsigned int rom;
	bool utf8;
	bool latin1;
};

struct frame {
	size_t len;
	char bytes[FRAME_SIZE];
};

void frame_draw(struct frame *frame, struct slots *slots, const struct module *m,
		const struct style *style);

#endif
