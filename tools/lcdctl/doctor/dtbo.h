/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_DTBO_H
#define LCDCTL_DOCTOR_DTBO_H

#include <stdbool.h>
#include <stddef.h>

#include "heap.h"

/* A property of __overrides__: pairs of a phandle and a string that names a target. */
struct dtbo_parameter {
	const char *name;
	const char *targets;
	size_t len;
};

struct dtbo {
	struct dtbo_parameter *parameters;
	size_t count;
};

int dtbo_read(struct dtbo *dtbo, const char *path);
const struct dtbo_parameter *dtbo_find(const struct dtbo *dtbo, const char *name);
bool dtbo_takes(const struct dtbo_parameter *parameter, const char *value, struct strings *choices);

#endif
