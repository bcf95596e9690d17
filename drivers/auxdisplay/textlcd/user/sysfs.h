/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_SYSFS_H
#define TEXTLCD_SYSFS_H

extern const struct attribute_group *textlcd_groups[];

#endif
