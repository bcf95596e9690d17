/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_COMPARE_H
#define LCDCTL_DOCTOR_COMPARE_H

#include "nodes.h"
#include "request.h"

void compare_with_running(const struct requests *requests, struct nodes *nodes, bool lines_ok);

#endif
