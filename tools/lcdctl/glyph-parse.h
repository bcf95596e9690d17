/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_GLYPH_PARSE_H
#define LCDCTL_GLYPH_PARSE_H

#include <stdbool.h>

#include <linux/types.h>

#define GLYPH_WIDTH	5

void glyph_parse(const char *text, bool decimal, __u8 *rows, unsigned int height);

#endif
