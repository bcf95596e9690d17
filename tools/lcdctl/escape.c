// SPDX-License-Identifier: GPL-2.0-only
/* Finds the escape sequences in a text: ECMA-48's, and the driver's own ESC [ L. */

#include <ctype.h>
#include <string.h>

#include "escape.h"

#define SHIFT_IN	0x0f
#define CANCEL		0x18
#define SUBSTITUTE	0x1a
#define ESC		0x1b

/* Return: the state after @ch, which is printable ASCII. */
static enum escape_state next_state(enum escape_state state, int ch)
{
	if (state == ESCAPE_START && ch == '[')
		return ESCAPE_CSI_START;
	if (state == ESCAPE_START && strchr("]PX^_", ch))
		return ESCAPE_STRING;
	if (state == ESCAPE_CSI_START && ch == 'L')
		return ESCAPE_CHARLCD;

	switch (state) {
	case ESCAPE_START:
	case ESCAPE_INTERMEDIATE:
		return ch < '0' ? ESCAPE_INTERMEDIATE : ESCAPE_NONE;
	case ESCAPE_CSI_START:
	case ESCAPE_CSI:
		return ch < '@' ? ESCAPE_CSI : ESCAPE_CSI_END;
	case ESCAPE_CHARLCD:
		return strchr("xyG", ch) ? ESCAPE_CHARLCD_ARGS : ESCAPE_NONE;
	default:
		return isxdigit(ch) || strchr("xy", ch) ? ESCAPE_CHARLCD_ARGS : ESCAPE_NONE;
	}
}

/* Return: whether @ch, the next character, is part of a sequence. A line end never is. */
bool escape_consume(enum escape_state *state, int ch)
{
	enum escape_state old = *state;

	*state = ch == ESC ? ESCAPE_START : ESCAPE_NONE;
	if (ch == ESC)
		return true;
	if (old == ESCAPE_NONE || ch == '\n')
		return false;

	/* tput sgr0 ends in this for some terminals. */
	if (old == ESCAPE_CSI_END)
		return ch == SHIFT_IN;
	if (ch == CANCEL || ch == SUBSTITUTE)
		return true;

	if (old == ESCAPE_STRING)
		*state = ch == '\a' ? ESCAPE_NONE : ESCAPE_STRING;
	else if (ch >= ' ' && ch <= '~')
		*state = next_state(old, ch);
	else
		return false;

	return true;
}
