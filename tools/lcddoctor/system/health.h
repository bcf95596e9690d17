/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_HEALTH_H
#define LCDDOCTOR_HEALTH_H

void health_check(const char *display);

#endif
