/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_ACCESS_H
#define LCDCTL_DOCTOR_ACCESS_H

#include <stdbool.h>
#include <sys/stat.h>

bool access_check(const char *path, const struct stat *st);

#endif
