/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_I2C_H
#define LCDCTL_DOCTOR_I2C_H

#include <stdbool.h>

enum i2c_answer {
	I2C_SILENT,
	I2C_ANSWERS,
	I2C_HELD,	/* by a driver, so it was left alone */
	I2C_UNASKED,	/* the adapter has no safe way */
	I2C_STUCK,
};

enum i2c_expander { I2C_PCF8574, I2C_MCP23008, I2C_MCP23017, I2C_UNKNOWN };

enum i2c_answer i2c_knock(int fd, int addr, bool may_read);
enum i2c_expander i2c_tell_expander(int fd, int addr);

#endif
