/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_MCP230XX_H
#define TEXTLCD_MCP230XX_H

#include <linux/mutex.h>

#include "backpack.h"
#include "i2c-link.h"

/**
 * struct textlcd_mcp - an MCP23008 or MCP23017, and the display behind it
 * @bp: the display
 * @link: the chip
 * @ports: 1 or 2; each register's address is multiplied by it
 * @first: the port with the display's lines
 * @outputs: mask of the pins that are driven
 * @keys: of those that are pulled up
 * @lamps: of those that follow the backlight's pin, unless they are in @dark
 * @lock: guards the next two, and the output latches
 * @dark: mask of the @lamps that are switched off
 * @state: the backpack's state as last sent
 */
struct textlcd_mcp {
	struct textlcd_backpack bp;
	struct textlcd_i2c_link link;
	unsigned int ports;
	unsigned int first;
	u16 outputs;
	u16 keys;
	u16 lamps;

	struct mutex lock;	/* see above */
	u16 dark;
	u16 state;
};

struct textlcd_mcp *textlcd_mcp_create(struct i2c_client *client,
				       const struct textlcd_board *board);
int textlcd_mcp_set_lamp(struct textlcd_mcp *mcp, unsigned int pin, bool on);
int textlcd_mcp_read_port(struct textlcd_mcp *mcp, unsigned int port);
int textlcd_mcp_check(struct textlcd_mcp *mcp, bool *lost);

struct textlcd_bus *textlcd_mcp23008_probe(struct i2c_client *client);
struct textlcd_bus *textlcd_mcp23017_probe(struct i2c_client *client);

#endif
