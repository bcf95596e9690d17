/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_NODE_H
#define TEXTLCD_NODE_H

#include <linux/miscdevice.h>

/**
 * struct textlcd_node - a display's entry in /dev and sysfs
 * @misc: what the misc core hands to open(), and keeps as its drvdata
 * @lcd: the display
 * @index: its number
 */
struct textlcd_node {
	struct miscdevice misc;
	struct textlcd *lcd;
	int index;
};

static inline struct textlcd *textlcd_of_misc(struct miscdevice *misc)
{
	return container_of(misc, struct textlcd_node, misc)->lcd;
}

#endif
