/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDSERIAL_DISPLAY_H
#define LCDSERIAL_DISPLAY_H

#include "frame.h"

/**
 * struct display - a textlcd display, which may be missing
 * @path: its device
 * @fd: open for writing, or -1
 * @last_error: the errno that was last reported, or 0
 * @style: how to draw on it
 * @slots: its glyph slots
 * @caps: its TEXTLCD_CAP_*
 * @settings: the last that were passed on through @fd
 */
struct display {
	const char *path;
	int fd;
	int last_error;
	struct style style;
	struct slots slots;
	unsigned int caps;
	struct settings settings;
};

bool display_open(struct display *d, struct module *m);
bool display_show(struct display *d, struct module *m);
void display_close(struct display *d);

#endif
