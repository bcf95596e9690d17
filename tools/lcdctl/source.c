// SPDX-License-Identifier: GPL-2.0-only
/* Holds a piece of a program for a parser, and names places in it by line and column. */

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fail.h"
#include "input.h"
#include "source.h"

/* Code that is copied from a web page is often indented with these. */
#define NO_BREAK_SPACE		0xa0
#define UTF8_NO_BREAK_SPACE	"\xc2\xa0"
#define UTF8_BOM		"\xef\xbb\xbf"
#define NOT_UTF8		0xff
#define NON_ASCII			0x80

static bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/* Return: the character at @bytes, which may be UTF-8 or in a code page, as one byte. */
static char next_char(const char **bytes)
{
	unsigned char c;

	if (starts_with(*bytes, "\r\n") || starts_with(*bytes, UTF8_NO_BREAK_SPACE))
		++*bytes;

	c = *(*bytes)++;
	if (c == '\r')
		return '\n';
	if (c == NO_BREAK_SPACE)
		return ' ';
	if (c < 0x80)
		return c;

	while (c >= 0xc2 && c <= 0xf4 && (**bytes & 0xc0) == 0x80)
		++*bytes;

	return NON_ASCII;
}

static struct source source_make(const char *name, int status, const char *bytes)
{
	struct source src = { name, status, calloc(strlen(bytes) + 1, 1) };
	char *to = src.text;

	if (!to)
		fail(EXIT_FAILURE, "out of memory");

	if (starts_with(bytes, UTF8_BOM))
		bytes += strlen(UTF8_BOM);
	while (*bytes)
		*to++ = next_char(&bytes);

	return src;
}

/* "-" is standard input. */
struct source source_from_file(const char *path)
{
	struct source src;
	struct input in;
	char bytes[sizeof(in.bytes) + 1] = "", *to = bytes;
	int c;

	input_open(&in, path);
	in.any_unit = true;
	while ((c = input_next(&in)) != EOF && c)
		*to++ = in.utf16 && c > 0x7f && c != NO_BREAK_SPACE ? NOT_UTF8 : c;

	src = source_make(in.name, EXIT_FAILURE, bytes);
	if (!c)
		source_error(&src, strchr(src.text, '\0'),
			     "a NUL; save the file as UTF-8, or as UTF-16 with a byte order mark");

	return src;
}

struct source source_from_argument(const char *name, const char *text)
{
	return source_make(name, EXIT_USAGE, text);
}

void source_free(struct source *src)
{
	free(src->text);
}

/* Return: the end of the comment, in either of C's styles, that starts at @at; or @at. */
const char *source_skip_comment(const struct source *src, const char *at)
{
	const char *end;

	if (starts_with(at, "//"))
		return at + strcspn(at, "\n");
	if (!starts_with(at, "/*"))
		return at;

	end = strstr(at + 2, "*/");
	if (!end)
		source_error(src, at, "this comment is never closed");

	return end + 2;
}

/* Return: words for the character at @at, which are safe to print, until the next call. */
const char *source_describe(const char *at)
{
	static char words[sizeof("byte 0x00")];

	if ((unsigned char)*at == NON_ASCII)
		return "a character beyond ASCII";

	if (isprint((unsigned char)*at))
		snprintf(words, sizeof(words), "'%c'", *at);
	else
		snprintf(words, sizeof(words), "byte 0x%02x", (unsigned char)*at);

	return words;
}

void source_error(const struct source *src, const char *at, const char *format, ...)
{
	unsigned int line = 1, column = 1;
	char message[160];
	const char *c;
	va_list args;

	for (c = src->text; c < at; c++) {
		line += *c == '\n';
		column = *c == '\n' ? 1 : column + 1;
	}

	va_start(args, format);
	vsnprintf(message, sizeof(message), format, args);
	va_end(args);
	fail(src->status, "%s: line %u, column %u: %s", src->name, line, column, message);
}
