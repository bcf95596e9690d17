/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_CHARDEV_H
#define TEXTLCD_CHARDEV_H

struct textlcd;

int devm_textlcd_chardev_register(struct textlcd *lcd);

#endif
