// SPDX-License-Identifier: GPL-2.0-only
/* Reads a text file however an editor saved it: BOM, UTF-16, any line ends. */

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fail.h"
#include "input.h"

/* Return: whether the file starts with @mark, which is then skipped. */
static bool skip_bom(struct input *in, const char *mark)
{
	size_t len = strlen(mark);

	if (in->len < len || memcmp(in->bytes, mark, len))
		return false;
	in->pos = len;

	return true;
}

/* "-" is standard input. */
void input_open(struct input *in, const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "r") : stdin;

	*in = (struct input){ .name = file == stdin ? "standard input" : path, .line = 1 };
	if (file)
		in->len = fread(in->bytes, 1, sizeof(in->bytes), file);
	if (!file || ferror(file))
		fail(EXIT_FAILURE, "%s: %s", in->name, strerror(errno));
	if (fgetc(file) != EOF)
		fail(EXIT_FAILURE, "%s: larger than %zu bytes", in->name, sizeof(in->bytes));
	fclose(file);

	skip_bom(in, "\xef\xbb\xbf");
	in->big_endian = skip_bom(in, "\xfe\xff");
	in->utf16 = in->big_endian || skip_bom(in, "\xff\xfe");
}

void input_error(const struct input *in, const char *format, ...)
{
	char message[128];
	va_list args;

	va_start(args, format);
	vsnprintf(message, sizeof(message), format, args);
	va_end(args);
	fail(EXIT_FAILURE, "%s: line %u: %s", in->name, in->line, message);
}

static int next_unit(struct input *in)
{
	const unsigned char *at = in->bytes + in->pos;
	int unit;

	if (in->pos + in->utf16 >= in->len)
		return EOF;

	in->pos += 1 + in->utf16;
	if (!in->utf16)
		return *at;

	unit = at[!in->big_endian] << 8 | at[in->big_endian];
	if (unit > 0x7f && !in->any_unit)
		input_error(in, "only ASCII can be read from a UTF-16 file");

	return unit;
}

/* Return: the next byte or UTF-16 unit, '\n' for any line end, or EOF. */
int input_next(struct input *in)
{
	int c = next_unit(in);

	if (in->last == '\r' && c == '\n')
		c = next_unit(in);
	if (c != EOF && (in->last == '\r' || in->last == '\n'))
		in->line++;
	in->last = c;

	return c == '\r' ? '\n' : c;
}
