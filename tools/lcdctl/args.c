// SPDX-License-Identifier: GPL-2.0-only
/* Reads the command line: options, operands and the numbers in them. */

#include <ctype.h>
#include <getopt.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "args.h"

#define BLANKS	" \t\r\n"
#define DIGITS	"0123456789"

const char *options[OPT_COUNT];

static const struct command *current;

static const struct option all_options[OPT_COUNT] = {
	{ "device", required_argument, NULL, OPT_DEVICE },
	{ "help", no_argument, NULL, OPT_HELP },
	{ "version", no_argument, NULL, OPT_VERSION },
	{ "align", required_argument, NULL, OPT_ALIGN },
	{ "col", required_argument, NULL, OPT_COL },
	{ "decimal", no_argument, NULL, OPT_DECIMAL },
	{ "file", required_argument, NULL, OPT_FILE },
	{ "follow", no_argument, NULL, OPT_FOLLOW },
	{ "for", required_argument, NULL, OPT_FOR },
	{ "forget", no_argument, NULL, OPT_FORGET },
	{ "hex", no_argument, NULL, OPT_HEX },
	{ "max", required_argument, NULL, OPT_MAX },
	{ "page", required_argument, NULL, OPT_PAGE },
	{ "rest", required_argument, NULL, OPT_REST },
	{ "row", required_argument, NULL, OPT_ROW },
	{ "save", no_argument, NULL, OPT_SAVE },
	{ "saved", no_argument, NULL, OPT_SAVED },
	{ "scroll", no_argument, NULL, OPT_SCROLL },
	{ "step", required_argument, NULL, OPT_STEP },
	{ "width", required_argument, NULL, OPT_WIDTH },
	{ "wrap", no_argument, NULL, OPT_WRAP },
};

void usage_error(void)
{
	if (!current)
		fail(EXIT_USAGE, "try lcdctl --help");
	fail(EXIT_USAGE, "usage: lcdctl %s %s", current->name, current->usage);
}

/* "--for" is also the start of "--forget". */
static bool usage_has_option(const char *name)
{
	const char *at = current ? current->usage : "";

	while ((at = strstr(at, "--"))) {
		at += 2;
		if (strcspn(at, " ]|") == strlen(name) && !strncmp(at, name, strlen(name)))
			return true;
	}

	return false;
}

/* Return: false at an operand, after "--", or once --help or --version has been given. */
static bool take_option(int argc, char **argv)
{
	struct option allowed[OPT_COUNT + 1] = { 0 }, *next = allowed;
	int id;

	for (id = 0; id < OPT_COUNT; id++)
		if (id < OPT_ALIGN || usage_has_option(all_options[id].name))
			*next++ = all_options[id];

	/* With the "+", getopt_long() stops at an operand and moves nothing. */
	id = getopt_long(argc, argv, "+d:hV", allowed, NULL);
	if (id == -1)
		return false;

	if (id == 'd')
		id = OPT_DEVICE;
	else if (id == 'h')
		id = OPT_HELP;
	else if (id == 'V')
		id = OPT_VERSION;
	else if (id == '?')
		usage_error();
	options[id] = optarg ? optarg : "";

	return id != OPT_HELP && id != OPT_VERSION;
}

/* Read the options before the command. Return: its name, or NULL. */
const char *args_parse_global(int argc, char **argv)
{
	argv[0] = "lcdctl";	/* for getopt_long()'s messages */
	while (take_option(argc, argv))
		continue;

	return optind < argc ? argv[optind++] : NULL;
}

/* Return: whether @words[0], which follows @count operands, is one more. Dashes may begin it. */
static bool is_operand(char **words, int count)
{
	const char *word = words[0];
	bool last = !words[1], is_long = !strncmp(word, "--", 2);

	/* "marquee 0 --step" shows that word. */
	if (last && count + 1 == current->text_arg)
		return true;

	/* An existing FILE needs no ./, unless it could be one of the command's long options. */
	if (last && strstr(current->usage, "[FILE]") && !access(word, F_OK) &&
	    (!is_long || (!strstr(current->usage, "--") && strcmp(word, "--help"))))
		return true;

	/* Such as -5, -, --:-- and "-- off air --". */
	if (is_long)
		return word[2] && !isalpha((unsigned char)word[2]);

	return strcmp(word, "-d") && strncmp(word, "-d/", 3) && strcmp(word, "-h") &&
	       strcmp(word, "-V");
}

/*
 * Read what follows the command.
 * Return: its operands, gathered in @argv and ended by NULL; or NULL for --help or --version.
 */
char **args_parse_command(const struct command *command, int argc, char **argv)
{
	char **operands = argv + optind;
	bool more_options = true;
	int count = 0;

	current = command;
	while (optind < argc) {
		if (!more_options || is_operand(argv + optind, count)) {
			operands[count++] = argv[optind++];
		} else if (!strcmp(argv[optind], "--")) {
			more_options = false;
			optind++;
		} else if (!take_option(argc, argv)) {
			return NULL;
		}
	}
	if (count < command->min_args || count > command->max_args)
		usage_error();
	operands[count] = NULL;

	return operands;
}

int parse_number(const char *what, const char *text, int min, int max)
{
	char *end;
	long long value = strtoll(text, &end, 10);

	if (end == text || end[strspn(end, BLANKS)])
		fail(EXIT_USAGE, "%s '%s' is not a whole number", what, text);
	if (value < min || value > max)
		fail(EXIT_USAGE, "%s %lld is out of range: use %d to %d", what, value, min, max);

	return value;
}

/* The fraction may follow a point or a comma. With @percent, a % sign may follow, and sets it. */
double parse_decimal(const char *what, const char *text, bool *percent)
{
	char *copy = strdup(text), *digits, *comma, *end;
	double value;

	if (!copy)
		fail(EXIT_FAILURE, "out of memory");

	digits = copy + strspn(copy, BLANKS "+-");
	comma = digits + strspn(digits, DIGITS);
	if (*comma == ',') {
		if (strspn(comma + 1, DIGITS) == 3 && comma - digits <= 3 && *digits > '0')
			fail(EXIT_USAGE,
			     "%s '%s' may be thousands or a fraction: drop the comma, or use a point",
			     what, text);
		*comma = '.';
	}

	value = strtod(copy, &end);
	if (end != copy) {
		end += strspn(end, BLANKS);
		if (percent)
			*percent = *end == '%';
		end += percent && *percent;
	}
	if (end == copy || end[strspn(end, BLANKS)] || !isfinite(value))
		fail(EXIT_USAGE, "%s '%s' is not a number such as 42 or 0.5", what, text);
	free(copy);

	return value;
}
