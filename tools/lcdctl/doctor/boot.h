/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_BOOT_H
#define LCDCTL_DOCTOR_BOOT_H

#include <stdbool.h>
#include <stddef.h>

void boot_check(size_t applied, bool any_display);

#endif
