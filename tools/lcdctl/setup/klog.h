/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_KLOG_H
#define LCDCTL_SETUP_KLOG_H

#include "heap.h"

void klog_skip(void);
bool klog_read(void);
const char *klog_first_warning(const char *start);
const char *klog_last(const char *part);
struct strings klog_errors_up_to(const char *ending);

#endif
