/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDSERIAL_PROTOCOL_H
#define LCDSERIAL_PROTOCOL_H

#include "commands.h"

/**
 * struct parser - the command that is being received; all zero at first
 * @state: what the next byte is
 * @command: the command, while @state is IN_ARGS
 * @previous: the code of the command just before it, or 0 if that was text
 */
struct parser {
	enum { IN_TEXT, AFTER_PREFIX, IN_ARGS } state;
	struct command command;
	__u8 previous;
};

struct reply {
	unsigned int len;
	__u8 bytes[2];
};

struct reply protocol_parse(struct parser *p, struct module *m, __u8 byte);

#endif
