// SPDX-License-Identifier: GPL-2.0-only
/* Reading a command's arguments, and refusing wrong ones. */

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "args.h"
#include "fail.h"

static const char *usage_name, *usage_args;

/* Name the command that usage_error() describes. */
void usage_set(const char *name, const char *args)
{
	usage_name = name;
	usage_args = args;
}

void usage_error(void)
{
	fail(EXIT_USAGE, "usage: lcdctl %s %s", usage_name, usage_args);
}

/*
 * Return: whether the next argument is the option @name, which is then skipped.
 * With a @value, it is "NAME VALUE" or "NAME=VALUE".
 */
bool take_option(char ***args, const char *name, const char **value)
{
	const char *word = **args;
	size_t len = strlen(name);

	if (!word || strncmp(word, name, len) || (word[len] && !(value && word[len] == '=')))
		return false;

	if (value) {
		*value = word[len] ? word + len + 1 : *++*args;
		if (!*value)
			usage_error();
	}
	++*args;

	return true;
}

int parse_number(const char *what, const char *text, int min, int max)
{
	char *end;
	long long value = strtoll(text, &end, 10);

	if (end == text || *end)
		fail(EXIT_USAGE, "%s '%s' is not a whole number", what, text);
	if (value < min || value > max)
		fail(EXIT_USAGE, "%s %s is out of range: use %d to %d", what, text, min, max);

	return value;
}

/* Pairs of digits, or one after 0x; white space and commas are skipped. Stores up to @max. */
size_t parse_hex(const char *text, __u8 *bytes, size_t max)
{
	size_t count = 0, len;

	for (; *(text += strspn(text, ", \t\r\n")); text += len, count++) {
		bool prefixed = text[0] == '0' && (text[1] == 'x' || text[1] == 'X');
		char digits[3] = "";

		text += prefixed ? 2 : 0;
		len = strspn(text, "0123456789abcdefABCDEF");
		if (len < (prefixed ? 1U : 2U))
			fail(EXIT_USAGE, "byte %zu is not two hex digits", count + 1);

		len = len < 2 ? len : 2;
		memcpy(digits, text, len);
		if (count < max)
			bytes[count] = strtoul(digits, NULL, 16);
	}

	return count;
}
