/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_BIG_H
#define LCDCTL_BIG_H

void cmd_big(char **args);

#endif
