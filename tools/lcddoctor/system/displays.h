/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_DISPLAYS_H
#define LCDDOCTOR_DISPLAYS_H

#include "setup/heap.h"

struct strings displays_find(void);
void displays_check(const struct strings *displays, const char *selected);

#endif
