/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_HEALTH_H
#define LCDCTL_DOCTOR_HEALTH_H

void health_check(const char *display);

#endif
