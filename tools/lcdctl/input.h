/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_INPUT_H
#define LCDCTL_INPUT_H

#include <stdbool.h>
#include <stdio.h>

#include <linux/types.h>

/**
 * struct input - a file, a stream or an argument that is being read
 * @name: for messages
 * @fd: the file
 * @eof: there is nothing to read beyond @end
 * @has_bom: it began with a byte order mark
 * @utf16: and that was UTF-16's
 * @big_endian: with the high byte first
 * @utf8: what the latest read() left in @buffer looks like UTF-8
 * @warn: set by the caller to have the first bytes that are not UTF-8 reported
 * @before_read: set by the caller to run before each read(); false ends the input
 * @line: the line of @last, from 1
 * @last: the latest character
 * @pos: the next byte
 * @end: the end of the bytes at hand
 * @buffer: holds them, unless they are an argument
 */
struct input {
	const char *name;
	int fd;
	bool eof, has_bom, utf16, big_endian, utf8, warn;
	bool (*before_read)(const struct input *in);
	unsigned long line;
	int last;
	const __u8 *pos, *end;
	__u8 buffer[4096];
};

void input_open(struct input *in, const char *path, const char *hint);
void input_from_string(struct input *in, const char *name, const char *text);
void input_check_encoding(const struct input *in);
int input_byte(struct input *in);
int input_char(struct input *in);

#endif
