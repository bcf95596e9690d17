// SPDX-License-Identifier: GPL-2.0-only
/* Ending the program with a message. */

#include <err.h>
#include <stdarg.h>

#include "fail.h"

void fail(int status, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	verrx(status, format, args);
}
