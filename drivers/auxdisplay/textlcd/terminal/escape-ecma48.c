// SPDX-License-Identifier: GPL-2.0-only
/* The ECMA-48 and DEC sequences that shell tools send. All others do nothing. */

#include <linux/kernel.h>

#include "screen/cursor.h"
#include "escape-ecma48.h"

#define DEC_AUTOWRAP	7
#define DEC_BLINK	12
#define DEC_CURSOR	25

void textlcd_ecma48_esc(struct textlcd_screen *scr, const struct textlcd_sequence *seq, u8 final)
{
	if (seq->marker == '%' && (final == 'G' || final == '@'))
		textlcd_screen_set_modes(scr, TEXTLCD_MODE_UTF8,
					 final == 'G' ? TEXTLCD_MODE_UTF8 : 0);
	if (seq->marker)
		return;

	switch (final) {
	case '7':
		textlcd_cursor_save(scr);
		break;
	case '8':
		textlcd_cursor_restore(scr);
		break;
	case 'c':
		textlcd_screen_reset(scr);
		break;
	}
}

static void textlcd_ecma48_dec_mode(struct textlcd_screen *scr, unsigned int mode, bool on)
{
	u32 mask = 0;

	switch (mode) {
	case DEC_AUTOWRAP:
		mask = TEXTLCD_MODE_WRAP;
		break;
	case DEC_BLINK:
		mask = TEXTLCD_MODE_BLINK;
		break;
	case DEC_CURSOR:
		/* The controller's block blinks with or without the underline. */
		mask = TEXTLCD_MODE_CURSOR | (on ? 0 : TEXTLCD_MODE_BLINK);
		break;
	}
	textlcd_screen_set_modes(scr, mask, on ? mask : 0);
}

/* Positions count from 1, and one past the edge means the edge. */
static int textlcd_ecma48_position(unsigned int param, unsigned int size)
{
	return clamp(param, 1U, size) - 1;
}

void textlcd_ecma48_csi(struct textlcd_screen *scr, const struct textlcd_sequence *seq, u8 final)
{
	unsigned int cols = textlcd_screen_margin(scr), rows = scr->geo.rows;
	unsigned int first = seq->params[0], i;
	int count = first ? first : 1;

	if (seq->marker == '?' && (final == 'h' || final == 'l'))
		for (i = 0; i <= seq->last_param; i++)
			textlcd_ecma48_dec_mode(scr, seq->params[i], final == 'h');
	if (seq->marker)
		return;

	switch (final) {
	case 'A':	/* CUU */
		textlcd_cursor_move(scr, -count, 0);
		break;
	case 'B':	/* CUD */
	case 'e':	/* VPR */
		textlcd_cursor_move(scr, count, 0);
		break;
	case 'C':	/* CUF */
	case 'a':	/* HPR */
		textlcd_cursor_move(scr, 0, count);
		break;
	case 'D':	/* CUB */
		textlcd_cursor_move(scr, 0, -count);
		break;
	case 'E':	/* CNL */
	case 'F':	/* CPL */
		textlcd_cursor_move(scr, final == 'E' ? count : -count, 0);
		textlcd_cursor_return(scr);
		break;
	case 'G':	/* CHA */
	case '`':	/* HPA */
		textlcd_cursor_goto(scr, TEXTLCD_KEEP, textlcd_ecma48_position(first, cols));
		break;
	case 'd':	/* VPA */
		textlcd_cursor_goto(scr, textlcd_ecma48_position(first, rows),
				    min_t(u32, textlcd_screen_cursor(scr).col, cols - 1));
		break;
	case 'H':	/* CUP */
	case 'f':	/* HVP */
		textlcd_cursor_goto(scr, textlcd_ecma48_position(first, rows),
				    textlcd_ecma48_position(seq->params[1], cols));
		break;
	case 'J':	/* ED */
		if (first <= TEXTLCD_ERASE_ALL)
			textlcd_cursor_erase_screen(scr, first);
		break;
	case 'K':	/* EL */
		if (first <= TEXTLCD_ERASE_ALL)
			textlcd_cursor_erase_row(scr, first);
		break;
	case 'X':	/* ECH */
		textlcd_cursor_erase_cells(scr, count);
		break;
	case 's':
		textlcd_cursor_save(scr);
		break;
	case 'u':
		textlcd_cursor_restore(scr);
		break;
	}
}
