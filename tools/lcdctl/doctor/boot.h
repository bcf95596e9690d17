/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_BOOT_H
#define LCDCTL_DOCTOR_BOOT_H

#include "nodes.h"

void boot_check(struct nodes *nodes);

#endif
