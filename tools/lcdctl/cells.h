/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CELLS_H
#define LCDCTL_CELLS_H

void cmd_read(char **args);
void cmd_cells(char **args);
void cmd_put(char **args);
void cmd_frame(char **args);
void cmd_rom_test(char **args);

#endif
