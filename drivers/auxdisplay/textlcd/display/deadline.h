/* SPDX-License-Identifier: GPL-2.0-only */
/* A deadline is a ktime_t, or 0 for none. Jiffies would round each step of a marquee up. */
#ifndef TEXTLCD_DEADLINE_H
#define TEXTLCD_DEADLINE_H

#include <linux/ktime.h>

/* Return: the time @ms from now, or none if @ms is 0. */
static inline ktime_t textlcd_deadline(unsigned int ms)
{
	return ms ? ktime_add_ms(ktime_get(), ms) : 0;
}

static inline bool textlcd_expired(ktime_t deadline)
{
	return deadline && deadline <= ktime_get();
}

#endif
