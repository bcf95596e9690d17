/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_SAVED_LINES_H
#define LCDDOCTOR_SAVED_LINES_H

#include <stdbool.h>

bool saved_lines_check(void);

#endif
