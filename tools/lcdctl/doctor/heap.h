/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_HEAP_H
#define LCDCTL_DOCTOR_HEAP_H

#include <stdarg.h>
#include <stddef.h>

#include "../fail.h"

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof((a)[0]))

/* An empty one is all zeroes. */
struct strings {
	const char **at;
	size_t count;
};

void *heap_resize(void *old, size_t count, size_t size);
PRINTF(1, 0) char *heap_vprintf(const char *format, va_list args);
PRINTF(1, 2) char *heap_printf(const char *format, ...);
void strings_add(struct strings *list, const char *text);
const char *strings_join(const struct strings *list);

#endif
