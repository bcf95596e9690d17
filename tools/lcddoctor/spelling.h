/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_SPELLING_H
#define LCDDOCTOR_SPELLING_H

#include <stdbool.h>

#include "setup/heap.h"

bool spelling_is_near(const char *word, const char *name);
const char *spelling_synonym(const char *word);
bool spelling_resembles(const char *word, const struct strings *names);
const char *spelling_certain(const char *word, const struct strings *names);
const char *spelling_choices(const char *word, const struct strings *names);

#endif
