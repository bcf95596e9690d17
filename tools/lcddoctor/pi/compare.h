/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_COMPARE_H
#define LCDDOCTOR_COMPARE_H

#include "../system/nodes.h"
#include "request.h"

void compare_with_running(const struct requests *requests, struct nodes *nodes, bool lines_ok);

#endif
