/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_SPELLING_H
#define LCDCTL_DOCTOR_SPELLING_H

#include <stdbool.h>

#include "heap.h"

bool spelling_is_near(const char *word, const char *name);
const char *spelling_synonym(const char *word);
bool spelling_resembles(const char *word, const struct strings *names);
void spelling_report_cure(const char *word, const struct strings *names);

#endif
