/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_SCAN_H
#define LCDDOCTOR_SCAN_H

void scan_bus(int number);

#endif
