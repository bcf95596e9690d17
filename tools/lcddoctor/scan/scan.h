/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_SCAN_H
#define LCDDOCTOR_SCAN_H

#include "../pi/pi.h"

enum i2c_answer {
	I2C_NO_ACK,
	I2C_ACK,
	I2C_BUSY,	/* a driver holds the address, so nothing was sent */
	I2C_SKIPPED,	/* the adapter has no safe way to probe it */
	I2C_STUCK,
};

enum i2c_expander { I2C_PCF8574, I2C_MCP23008, I2C_MCP23017, I2C_UNKNOWN };

enum i2c_answer i2c_probe(int fd, int addr, bool may_read);
enum i2c_expander i2c_identify_expander(int fd, int addr);

/* @where names the bus in a line: "" or ",bus=3". With @has_overlay, config.txt can have it. */
struct scanned_bus {
	int fd;
	const char *where;
	bool has_overlay;
};

void suggest_display(const struct scanned_bus *bus, int addr);

void scan_bus(int number);

#endif
