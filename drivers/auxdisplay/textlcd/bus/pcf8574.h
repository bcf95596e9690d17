/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_PCF8574_H
#define TEXTLCD_PCF8574_H

struct i2c_client;

struct textlcd_bus *textlcd_pcf8574_probe(struct i2c_client *client);

#endif
