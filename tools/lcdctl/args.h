/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_ARGS_H
#define LCDCTL_ARGS_H

#include <stdbool.h>
#include <stddef.h>

#include <linux/types.h>

#include "fail.h"

void usage_set(const char *name, const char *args);
NORETURN void usage_error(void);
bool take_option(char ***args, const char *name, const char **value);
int parse_number(const char *what, const char *text, int min, int max);
size_t parse_hex(const char *text, __u8 *bytes, size_t max);

#endif
