/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_MODULES_H
#define LCDDOCTOR_MODULES_H

#include <stdbool.h>

bool modules_check_core(void);
bool modules_check_loadable(const char *name, const char *user);
bool modules_check_loaded(const char *name, const char *device);

#endif
