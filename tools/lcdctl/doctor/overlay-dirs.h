/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_OVERLAY_DIRS_H
#define LCDCTL_DOCTOR_OVERLAY_DIRS_H

void overlay_dirs_print(const char *root);

#endif
