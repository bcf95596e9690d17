/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_BINDING_H
#define LCDDOCTOR_BINDING_H

#include <stdbool.h>

#include "nodes.h"

void binding_check(const struct node *node, bool have_driver);

#endif
