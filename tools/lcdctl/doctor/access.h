/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_ACCESS_H
#define LCDCTL_DOCTOR_ACCESS_H

#include <sys/stat.h>

void access_report_denied(const char *path, const struct stat *st);

#endif
