/* SPDX-License-Identifier: GPL-2.0-only */
/* What a bus driver calls. */
#ifndef TEXTLCD_PROBE_H
#define TEXTLCD_PROBE_H

#include <linux/pm.h>

struct device;
struct textlcd_bus;

int devm_textlcd_register(struct device *dev, struct textlcd_bus *bus);
void textlcd_shutdown(struct device *dev);
extern const struct dev_pm_ops textlcd_pm_ops;

#endif
