/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_KLOG_H
#define LCDDOCTOR_KLOG_H

#include <stdbool.h>

#include "setup/heap.h"

bool klog_read(void);
bool klog_is_readable(void);
const char *klog_last(const char *part);
struct strings klog_errors_up_to(const char *ending);

#endif
