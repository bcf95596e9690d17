/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDSERIAL_BRIDGE_H
#define LCDSERIAL_BRIDGE_H

#include <signal.h>
#include <stdbool.h>

bool bridge_run(int port, const char *device, bool latin1, const char *const *keys,
		const sigset_t *stop);

#endif
