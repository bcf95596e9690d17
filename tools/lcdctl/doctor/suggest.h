/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_SUGGEST_H
#define LCDCTL_DOCTOR_SUGGEST_H

/* @where is what a dtoverlay= line needs to name the bus: "", or as ",bus=3". */
struct scanned_bus {
	int fd;
	const char *where;
};

void suggest_display(const struct scanned_bus *bus, int addr);

#endif
