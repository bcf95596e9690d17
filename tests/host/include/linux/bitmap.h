/* SPDX-License-Identifier: GPL-2.0-only */
/* Stands in for the kernel's header when driver sources are built as a program. */
#ifndef HOST_LINUX_BITMAP_H
#define HOST_LINUX_BITMAP_H

#include <linux/bitops.h>
#include <linux/string.h>

#define DECLARE_BITMAP(name, bits)	unsigned long name[BITS_TO_LONGS(bits)]

static inline void bitmap_zero(unsigned long *map, unsigned int bits)
{
	memset(map, 0, BITS_TO_LONGS(bits) * sizeof(*map));
}

static inline unsigned long find_first_bit(const unsigned long *map, unsigned long bits)
{
	for (unsigned long at = 0; at < bits; at += BITS_PER_LONG, map++)
		if (*map)
			return at + __builtin_ctzl(*map);

	return bits;
}

#endif
