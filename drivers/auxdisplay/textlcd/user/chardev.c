// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcd, and which display gets that name. */

#include <linux/device.h>
#include <linux/idr.h>

#include "display/display.h"
#include "chardev.h"
#include "file.h"
#include "node.h"
#include "sysfs.h"

static DEFINE_IDA(textlcd_ida);

/* Register under the first free name from number @min on. */
static int textlcd_claim_name(struct textlcd_node *node, unsigned int min)
{
	struct textlcd *lcd = node->lcd;
	int ret;

	node->index = ida_alloc_min(&textlcd_ida, min, GFP_KERNEL);
	if (node->index < 0)
		return node->index;

	if (node->index)
		snprintf(lcd->name, sizeof(lcd->name), "lcd%d", node->index);
	else
		strscpy(lcd->name, "lcd", sizeof(lcd->name));

	node->misc = (struct miscdevice){
		.minor = node->index ? MISC_DYNAMIC_MINOR : LCD_MINOR,
		.name = lcd->name,
		.fops = &textlcd_fops,
		.parent = lcd->dev,
		.groups = textlcd_groups,
	};
	ret = misc_register(&node->misc);
	if (ret)
		ida_free(&textlcd_ida, node->index);

	return ret;
}

static void textlcd_chardev_unregister(void *data)
{
	struct textlcd_node *node = data;

	misc_deregister(&node->misc);
	ida_free(&textlcd_ida, node->index);
}

int devm_textlcd_chardev_register(struct textlcd *lcd)
{
	struct textlcd_node *node = devm_kzalloc(lcd->dev, sizeof(*node), GFP_KERNEL);
	int ret;

	if (!node)
		return -ENOMEM;

	node->lcd = lcd;
	ret = textlcd_claim_name(node, 0);
	if (ret == -EBUSY && !node->index) {
		ret = textlcd_claim_name(node, 1);
		if (!ret)
			dev_notice(lcd->dev, "another driver has /dev/lcd, using /dev/%s\n",
				   lcd->name);
	}
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot register the character device\n");

	return devm_add_action_or_reset(lcd->dev, textlcd_chardev_unregister, node);
}
