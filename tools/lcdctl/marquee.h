/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_MARQUEE_H
#define LCDCTL_MARQUEE_H

#define DEFAULT_STEP_MS	300

void cmd_marquee(char **args);

#endif
