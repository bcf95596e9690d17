/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_BINDING_H
#define LCDCTL_DOCTOR_BINDING_H

#include <stdbool.h>

#include "nodes.h"

void binding_check(const struct node *node, bool have_driver);

#endif
