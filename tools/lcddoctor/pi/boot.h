/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_BOOT_H
#define LCDDOCTOR_BOOT_H

#include "../system/nodes.h"

void boot_check(struct nodes *nodes, bool attached);

#endif
