/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_ACCESS_H
#define LCDDOCTOR_ACCESS_H

#include <stdbool.h>
#include <sys/stat.h>

bool access_check(const char *path, const struct stat *st);

#endif
