/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_BAR_H
#define LCDCTL_BAR_H

void cmd_bar(char **args);

#endif
