/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STRESS_H
#define STRESS_H

#include "rig.h"

void soak(int minutes);
void race(int seconds);
void fail_each_allocation(void);

#endif
