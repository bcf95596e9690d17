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
 * @lcd_port: the port with the display's lines
 * @outputs: mask of the pins that are driven
 * @keys: mask of the inputs that are pulled up
 * @leds: mask of the outputs that follow the backlight's pin, unless they are in @leds_off
 * @lock: guards @leds_off, @state and the OLAT registers
 * @leds_off: mask of the @leds that are switched off
 * @state: the backpack's state as last sent
 */
struct textlcd_mcp {
	struct textlcd_backpack bp;
	struct textlcd_i2c_link link;
	unsigned int ports;
	unsigned int lcd_port;
	u16 outputs;
	u16 keys;
	u16 leds;

	struct mutex lock;	/* for the fields below */
	u16 leds_off;
	u16 state;
};

struct textlcd_mcp *textlcd_mcp_create(struct i2c_client *client,
				       const struct textlcd_board *board);
int textlcd_mcp_set_leds(struct textlcd_mcp *mcp, u16 lit);
int textlcd_mcp_read_port(struct textlcd_mcp *mcp, unsigned int port);
int textlcd_mcp_lost_power(struct textlcd_mcp *mcp, bool *lost);

struct textlcd_bus *textlcd_mcp23008_probe(struct i2c_client *client);
struct textlcd_bus *textlcd_mcp23017_probe(struct i2c_client *client);

#endif
