/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_PI_PLATE_H
#define TEXTLCD_PI_PLATE_H

struct i2c_client;

struct textlcd_bus *textlcd_plate_probe(struct i2c_client *client);

#endif
