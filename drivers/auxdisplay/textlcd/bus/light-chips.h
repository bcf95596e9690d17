/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_LIGHT_CHIPS_H
#define TEXTLCD_LIGHT_CHIPS_H

struct i2c_client;
struct textlcd_bus;

int textlcd_light_chip_probe(struct i2c_client *client, struct textlcd_bus *bus);

#endif
