/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_KLOG_H
#define LCDCTL_SETUP_KLOG_H

#include <stdbool.h>

#include "heap.h"

bool klog_read(void);
bool klog_is_readable(void);
const char *klog_last(const char *part);
struct strings klog_errors_up_to(const char *ending);

#endif
