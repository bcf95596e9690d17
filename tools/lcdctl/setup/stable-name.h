/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_STABLE_NAME_H
#define LCDCTL_SETUP_STABLE_NAME_H

#include "host.h"

const char *stable_name(const struct host_device *device, const char *given);

#endif
