/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_DTBO_H
#define LCDDOCTOR_DTBO_H

#include <stdbool.h>

#include "config.h"

void dtbo_check_name(const struct config *config, const struct config_line *line, const char *name);
void dtbo_check_file(const struct config *config, const struct config_line *line, const char *name);
bool dtbo_may_have(const struct config *config, const char *name, const char *parameter);

#endif
