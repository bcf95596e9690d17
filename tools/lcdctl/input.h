/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_INPUT_H
#define LCDCTL_INPUT_H

#include <stdbool.h>
#include <stddef.h>

#include "fail.h"

struct input {
	const char *name;
	unsigned int line;
	int last;
	bool utf16, big_endian;
	bool any_unit;	/* set by the caller: UTF-16 may go beyond ASCII */
	size_t len, pos;
	unsigned char bytes[4096];
};

void input_open(struct input *in, const char *path);
int input_next(struct input *in);
NORETURN PRINTF(2, 3) void input_error(const struct input *in, const char *format, ...);

#endif
