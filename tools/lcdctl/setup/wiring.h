/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_WIRING_H
#define LCDCTL_SETUP_WIRING_H

#include "plan.h"
#include "spec.h"

bool wiring_find_bus(struct plan *plan, const struct spec *spec);
bool wiring_find_pins(struct plan *plan, const struct spec *spec);

#endif
