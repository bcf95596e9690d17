/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_ESCAPE_H
#define LCDCTL_ESCAPE_H

#include "input.h"

int escape_next_char(struct input *in);

#endif
