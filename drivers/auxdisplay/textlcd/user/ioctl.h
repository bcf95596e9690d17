/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_IOCTL_H
#define TEXTLCD_IOCTL_H

#include <linux/ioctl.h>
#include <linux/string.h>
#include <linux/types.h>

#define textlcd_is_zero(array)	(!memchr_inv((array), 0, sizeof(array)))

struct textlcd;
struct textlcd_history;

/* Those that return data edit nothing. */
static inline bool textlcd_ioctl_edits(unsigned int cmd)
{
	return !(_IOC_DIR(cmd) & _IOC_READ);
}

long textlcd_ioctl(struct textlcd *lcd, unsigned int cmd, void __user *arg,
		   struct textlcd_history *history);

#endif
