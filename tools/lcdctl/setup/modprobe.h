/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_MODPROBE_H
#define LCDCTL_SETUP_MODPROBE_H

#include "params.h"

const char *modprobe_for(const struct overlay *overlay);

#endif
