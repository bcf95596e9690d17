// SPDX-License-Identifier: GPL-2.0-only
/* The "ESC [ L" codes of the kernel's charlcd drivers, and three more modes. */

#include <linux/kernel.h>

#include "compat.h"
#include "screen/cursor.h"
#include "escape-charlcd.h"

#define MAX_COORDINATE		1000	/* a multiple of TEXTLCD_MAX_ROWS */

static const struct {
	u8 on, off;
	u32 mode;
} textlcd_switches[] = {
	{ 'D', 'd', TEXTLCD_MODE_DISPLAY },
	{ 'C', 'c', TEXTLCD_MODE_CURSOR },
	{ 'B', 'b', TEXTLCD_MODE_BLINK },
	{ '+', '-', TEXTLCD_MODE_BACKLIGHT },
	{ 'F', 'f', TEXTLCD_MODE_FONT_5X10 },
	{ 'N', 'n', TEXTLCD_MODE_TWO_LINES },
	{ 'W', 'w', TEXTLCD_MODE_WRAP },
	{ 'S', 's', TEXTLCD_MODE_SCROLL },
	{ 'V', 'v', TEXTLCD_MODE_WIDE },
};

static void textlcd_charlcd_switch(struct textlcd_screen *scr, u8 code)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(textlcd_switches); i++) {
		u32 mode = textlcd_switches[i].mode;

		if (code == textlcd_switches[i].on)
			textlcd_screen_set_modes(scr, mode, mode);
		else if (code == textlcd_switches[i].off)
			textlcd_screen_set_modes(scr, mode, 0);
	}
}

/* Any run of "x<number>" and "y<number>", then ';'. A bad one does nothing. */
static void textlcd_charlcd_goto(struct textlcd_screen *scr, const u8 *text)
{
	int row = TEXTLCD_KEEP, col = TEXTLCD_KEEP;

	while (*text == 'x' || *text == 'y') {
		int *value = *text++ == 'x' ? &col : &row;
		const u8 *digits = text;

		for (*value = 0; *text >= '0' && *text <= '9'; text++) {
			*value = *value * 10 + *text - '0';
			if (*value > MAX_COORDINATE)
				*value = MAX_COORDINATE + *value % TEXTLCD_MAX_ROWS;
		}
		if (text == digits)
			return;
	}

	/* The hd44780 driver looks at two bits of the row. */
	if (*text == ';')
		textlcd_cursor_goto(scr, row == TEXTLCD_KEEP ? row : row % TEXTLCD_MAX_ROWS, col);
}

/* The slot's digit, two hex digits for each row, then ';'. Others are skipped. */
static void textlcd_charlcd_glyph(struct textlcd_screen *scr, const u8 *text)
{
	unsigned int slot = *text - '0', digits = 0;
	u8 rows[TEXTLCD_SLOT_ROWS] = { };

	if (slot >= TEXTLCD_SLOTS)
		return;

	while (*++text != ';' && digits < 2 * TEXTLCD_SLOT_ROWS) {
		int value = hex_to_bin(*text);

		if (value >= 0) {
			rows[digits / 2] = rows[digits / 2] << 4 | value;
			digits++;
		}
	}

	if (digits / 2)
		textlcd_screen_define(scr, slot, rows, digits / 2);
}

/* As in the hd44780 driver: cursor and blink come on, and the glyphs stay. */
static void textlcd_charlcd_reinit(struct textlcd_screen *scr)
{
	u32 on = TEXTLCD_MODE_DISPLAY | TEXTLCD_MODE_CURSOR | TEXTLCD_MODE_BLINK;
	u32 off = TEXTLCD_MODE_BACKLIGHT | TEXTLCD_MODE_FONT_5X10 | TEXTLCD_MODE_RTL |
		  TEXTLCD_MODE_AUTOSHIFT;

	textlcd_screen_set_modes(scr, on | off, on);
	textlcd_screen_set_modes(scr, TEXTLCD_MODE_TWO_LINES, scr->default_modes);
	textlcd_screen_clear(scr);
	scr->events |= TEXTLCD_EVENT_REINIT;
}

/**
 * textlcd_charlcd_run() - carry out an "ESC [ L" sequence, if it is complete
 * @scr: the screen
 * @text: the bytes after the "L"
 * @len: their number, at least 1
 *
 * Return: false if the sequence needs more bytes.
 */
bool textlcd_charlcd_run(struct textlcd_screen *scr, const u8 *text, unsigned int len)
{
	bool ended = text[len - 1] == ';';

	switch (text[0]) {
	case 'x':
	case 'y':
		if (ended)
			textlcd_charlcd_goto(scr, text);
		return ended;
	case 'G':
		if (ended)
			textlcd_charlcd_glyph(scr, text + 1);
		return ended;
	case 'l':
	case 'r':
		textlcd_cursor_sideways(scr, text[0] == 'r');
		break;
	case 'L':
	case 'R':
		textlcd_screen_shift(scr, text[0] == 'L' ? 1 : -1);
		break;
	case 'k':
		textlcd_cursor_kill(scr);
		break;
	case 'I':
		textlcd_charlcd_reinit(scr);
		break;
	case '*':
		scr->events |= TEXTLCD_EVENT_FLASH;
		break;
	default:
		textlcd_charlcd_switch(scr, text[0]);
	}

	return true;
}
