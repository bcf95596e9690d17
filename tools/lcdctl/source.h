/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SOURCE_H
#define LCDCTL_SOURCE_H

#include "fail.h"

/**
 * struct source - a piece of a program, as a file or an argument
 * @name: for messages
 * @status: the exit status for a fault in it
 * @text: a byte for each character, with '\n' for any line end and 0x80 beyond ASCII
 */
struct source {
	const char *name;
	int status;
	char *text;
};

struct source source_from_file(const char *path);
struct source source_from_argument(const char *name, const char *text);
void source_free(struct source *src);
const char *source_skip_comment(const struct source *src, const char *at);
const char *source_describe(const char *at);
NORETURN PRINTF(3, 4) void source_error(const struct source *src, const char *at,
					const char *format, ...);

#endif
