/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_I2C_LINK_H
#define TEXTLCD_I2C_LINK_H

#include <linux/types.h>

/* 3 ms at 100 kHz, after which other devices get their turn. */
#define TEXTLCD_I2C_MAX_MESSAGE	32

struct i2c_client;

/**
 * struct textlcd_i2c_link - a chip on I2C, and what its adapter can do
 * @client: the chip
 * @byte_ns: least time for a byte on this bus
 * @max_len: longest write that the adapter takes
 */
struct textlcd_i2c_link {
	struct i2c_client *client;
	u32 byte_ns;
	unsigned int max_len;
};

void textlcd_i2c_link_init(struct textlcd_i2c_link *link, struct i2c_client *client);
int textlcd_i2c_link_send(const struct textlcd_i2c_link *link, const u8 *bytes, unsigned int len);

#endif
