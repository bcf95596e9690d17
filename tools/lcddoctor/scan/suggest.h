/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_SUGGEST_H
#define LCDDOCTOR_SUGGEST_H

#include <stdbool.h>

/* @where names the bus in a line: "" or ",bus=3". With @has_overlay, config.txt can have it. */
struct scanned_bus {
	int fd;
	const char *where;
	bool has_overlay;
};

void suggest_display(const struct scanned_bus *bus, int addr);

#endif
