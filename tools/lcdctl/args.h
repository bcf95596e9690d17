/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_ARGS_H
#define LCDCTL_ARGS_H

#include <stdbool.h>

#include <linux/textlcd.h>

#include "fail.h"

/* The text is indented by spare cells * align / 2. */
enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

struct place {
	unsigned int row, col, cols;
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

const char *args_parse_global(int argc, char **argv);
char **args_parse_command(const struct command *command, int argc, char **argv);
const char *option(const char *name);
NORETURN void usage_error(void);
int parse_number(const char *what, const char *text, int min, int max);
double parse_decimal(const char *what, const char *text, bool *percent);
struct place parse_place(const struct textlcd_info *info, const char *row, unsigned int rows);
enum align parse_align(void);

#endif
