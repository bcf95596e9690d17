/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_SUGGEST_H
#define LCDDOCTOR_SUGGEST_H

/* @where names the bus on a dtoverlay= line: "" or ",bus=3". It is NULL if no overlay can. */
struct scanned_bus {
	int fd, number;
	const char *where;
};

void suggest_display(const struct scanned_bus *bus, int addr);

#endif
