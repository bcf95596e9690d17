/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_BACKLIGHT_H
#define LCDCTL_BACKLIGHT_H

#include <linux/types.h>

__u32 require_backlight(void);

#endif
