/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_GUESS_H
#define LCDCTL_DOCTOR_GUESS_H

/* @where is what a dtoverlay= line needs to name the bus: "", or as ",bus=3". */
struct guess_bus {
	int fd;
	const char *where;
};

void guess_display(const struct guess_bus *bus, int addr);

#endif
