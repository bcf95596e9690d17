/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_DOCTOR_H
#define LCDCTL_DOCTOR_DOCTOR_H

void cmd_doctor(char **args);

#endif
