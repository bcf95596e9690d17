/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_ARGS_H
#define LCDCTL_ARGS_H

#include <stdbool.h>

#include "fail.h"

/* Those before OPT_ALIGN go with every command. */
enum option_id {
	OPT_DEVICE, OPT_HELP, OPT_VERSION,
	OPT_ALIGN, OPT_COL, OPT_DECIMAL, OPT_FILE, OPT_FOLLOW, OPT_FOR, OPT_FORGET, OPT_HEX,
	OPT_MAX, OPT_PAGE, OPT_REST, OPT_ROW, OPT_SAVE, OPT_SAVED, OPT_SCROLL, OPT_STEP, OPT_WIDTH,
	OPT_WRAP,
	OPT_COUNT
};

/**
 * struct command - a row of the table in main.c
 * @name: the word after lcdctl
 * @usage: its arguments, for --help. It takes the options that are named here.
 * @help: what it does
 * @min_args: the fewest operands
 * @max_args: the most
 * @run: carries it out
 * @text_arg: the number, from 1, of an operand that is the user's text; or 0
 * @request: without @run, an ioctl that takes no argument
 */
struct command {
	const char *name, *usage, *help;
	int min_args, max_args;
	void (*run)(char **args);
	int text_arg;
	unsigned long request;
};

/* Each option's value; "" for one that takes none; NULL if it was not given. */
extern const char *options[OPT_COUNT];

const char *args_parse_global(int argc, char **argv);
char **args_parse_command(const struct command *command, int argc, char **argv);
NORETURN void usage_error(void);
int parse_number(const char *what, const char *text, int min, int max);
double parse_decimal(const char *what, const char *text, bool *percent);

#endif
