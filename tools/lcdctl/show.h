/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SHOW_H
#define LCDCTL_SHOW_H

void cmd_show(char **args);

#endif
