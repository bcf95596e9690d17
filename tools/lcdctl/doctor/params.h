/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_PARAMS_H
#define LCDCTL_DOCTOR_PARAMS_H

#include "config.h"
#include "overlay.h"

void params_check(const struct config_line *line, const char *list, const struct overlay *overlay);
void params_check_strays(const struct config_line *line, const struct overlay *scope,
			 const struct overlay *ours);

#endif
