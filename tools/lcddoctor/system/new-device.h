/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_NEW_DEVICE_H
#define LCDDOCTOR_NEW_DEVICE_H

#include <stdbool.h>

bool new_device_is_valid(const char *name);
bool new_device_is_display(const char *name);
void new_device_report_delete(const char *device);
void new_device_report_wrong_name(const char *device);

#endif
