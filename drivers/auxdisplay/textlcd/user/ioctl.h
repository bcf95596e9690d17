/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_IOCTL_H
#define TEXTLCD_IOCTL_H

#include <linux/string.h>
#include <linux/types.h>

#define textlcd_is_zero(array)	(!memchr_inv((array), 0, sizeof(array)))

struct textlcd;
struct textlcd_writer;

long textlcd_ioctl(struct textlcd *lcd, unsigned int cmd, void __user *arg,
		   struct textlcd_writer *writer, bool sync);

#endif
