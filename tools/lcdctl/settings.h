/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETTINGS_H
#define LCDCTL_SETTINGS_H

void cmd_info(char **args);
void cmd_mode(char **args);
void cmd_backlight(char **args);
void cmd_timeout(char **args);
void cmd_contrast(char **args);
void cmd_cursor(char **args);
void cmd_move(char **args);
void cmd_shift(char **args);
void cmd_step(char **args);

#endif
