/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_GLYPH_H
#define LCDCTL_GLYPH_H

void cmd_glyph(char **args);

#endif
