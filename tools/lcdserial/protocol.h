/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDSERIAL_PROTOCOL_H
#define LCDSERIAL_PROTOCOL_H

#include "module.h"

/**
 * struct parser - the command that is being received; all zero at first
 * @len: how much of a command has come, its prefix included
 * @command: the command, once @len is 2
 * @args: its arguments
 * @previous: the command just before it, or 0 if that was text
 */
struct parser {
	unsigned int len;
	__u8 command;
	__u8 args[1 + GLYPH_ROWS];
	__u8 previous;
};

struct reply {
	unsigned int len;
	__u8 bytes[2];
};

struct reply protocol_parse(struct parser *p, struct module *m, __u8 byte);

#endif
