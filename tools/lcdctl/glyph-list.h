/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_GLYPH_LIST_H
#define LCDCTL_GLYPH_LIST_H

#include <stdbool.h>

#include <linux/textlcd.h>

#include "source.h"

struct word {
	const char *at;
	int len;
};

/**
 * struct glyph_list - the words that give a glyph's rows
 * @words: the first of them; enough to show where a glyph has too many
 * @count: how many @words are filled in, at least 1
 * @gap: the first comma that follows no word, or NULL
 * @in_program: the list is in brackets, or is assigned to a name
 */
struct glyph_list {
	struct word words[TEXTLCD_MAX_GLYPH_ROWS];
	unsigned int count;
	const char *gap;
	bool in_program;
};

bool glyph_list_find(const struct source *src, struct glyph_list *list);

#endif
