// SPDX-License-Identifier: GPL-2.0-only
/* Ending the program with a message. */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "fail.h"

void fail(int status, const char *format, ...)
{
	va_list args;

	fputs("lcdctl: ", stderr);
	va_start(args, format);
	vfprintf(stderr, format, args);
	va_end(args);
	fputc('\n', stderr);
	exit(status);
}
