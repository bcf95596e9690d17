/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_SCAN_H
#define LCDCTL_DOCTOR_SCAN_H

void scan_bus(int number);

#endif
