/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDSERIAL_DISPLAY_H
#define LCDSERIAL_DISPLAY_H

#include "frame.h"

/**
 * struct display - a textlcd display, which may be away
 * @path: its device
 * @fd: open for writing, or -1
 * @trouble: the errno that was last reported, or 0
 * @style: how to draw on it
 * @slots: its glyph slots
 * @shown: the last frame written through @fd
 * @light: the last backlight setting made through @fd
 */
struct display {
	const char *path;
	int fd;
	int trouble;
	struct style style;
	struct slots slots;
	struct frame shown;
	enum light light;
};

bool display_reach(struct display *d, struct module *m);
bool display_show(struct display *d, struct module *m);
void display_release(struct display *d);

#endif
