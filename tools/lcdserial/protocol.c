// SPDX-License-Identifier: GPL-2.0-only
/* Matrix Orbital's serial protocol, as LCDproc and lcd4linux speak it. No I/O. */

#include "protocol.h"

#define PREFIX		0xfe
#define OUTPUTS		8
#define FIRMWARE	0x01

enum command {
	READ_SERIAL	= '5',
	READ_FIRMWARE	= '6',
	READ_TYPE	= '7',
	BACKLIGHT_ON	= 'B',
	WRAP_ON		= 'C',
	WRAP_OFF	= 'D',
	BACKLIGHT_OFF	= 'F',
	GO_TO		= 'G',
	HOME		= 'H',
	UNDERLINE_ON	= 'J',
	UNDERLINE_OFF	= 'K',
	DEFINE_GLYPH	= 'N',
	CONTRAST	= 'P',
	SCROLL_ON	= 'Q',
	SCROLL_OFF	= 'R',
	BLINK_ON	= 'S',
	BLINK_OFF	= 'T',
	OUTPUT_OFF	= 'V',
	OUTPUT_ON	= 'W',
	CLEAR		= 'X',
	VFD_BRIGHTNESS	= 'Y',
	BRIGHTNESS	= 0x99,
	OUTPUT_PWM	= 0xc0,
	READ_FAN	= 0xc1,
};

static const __u8 arg_counts[256] = {
	[BACKLIGHT_ON] = 1,
	[GO_TO] = 2,
	[DEFINE_GLYPH] = 1 + GLYPH_ROWS,
	[CONTRAST] = 1,
	[VFD_BRIGHTNESS] = 1,
	[BRIGHTNESS] = 1,
	[OUTPUT_PWM] = 2,
	[READ_FAN] = 1,
};

/*
 * LCDd places its cursor before it sends a frame's text, so the cursor would
 * jump to whatever has changed. So a GO_TO right after UNDERLINE_ON fixes it.
 */
static void go_to(struct module *m, __u8 col, __u8 row, bool fix_cursor)
{
	m->pos = (struct position){ row ? row - 1 : 0, col ? col - 1 : 0 };
	if (fix_cursor) {
		m->cursor = m->pos;
		m->cursor_fixed = true;
	}
}

static void define_glyph(struct module *m, __u8 code, const __u8 *rows)
{
	unsigned int i;

	for (i = 0; code < GLYPHS && i < GLYPH_ROWS; i++)
		m->glyphs[code].rows[i] = rows[i] & GLYPH_DOTS;
}

static struct reply run_command(const struct parser *p, struct module *m)
{
	switch (p->command) {
	case READ_SERIAL:
		return (struct reply){ 2, { 0, 0 } };
	case READ_FIRMWARE:
		return (struct reply){ 1, { FIRMWARE } };
	case READ_TYPE:
		return (struct reply){ 1, { module_type(m) } };
	case BACKLIGHT_ON:
		/* The argument should be minutes, but lcd4linux sends a brightness. */
		m->light = LIGHT_ON;
		break;
	case BACKLIGHT_OFF:
		m->light = LIGHT_OFF;
		break;
	case BRIGHTNESS:
	case VFD_BRIGHTNESS:
		m->light = p->args[0] ? LIGHT_ON : LIGHT_OFF;
		break;
	case WRAP_ON:
	case WRAP_OFF:
		m->wrap = p->command == WRAP_ON;
		break;
	case SCROLL_ON:
	case SCROLL_OFF:
		m->scroll = p->command == SCROLL_ON;
		break;
	case UNDERLINE_ON:
	case UNDERLINE_OFF:
		m->underline = p->command == UNDERLINE_ON;
		m->cursor_fixed = false;
		break;
	case BLINK_ON:
	case BLINK_OFF:
		m->blink = p->command == BLINK_ON;
		break;
	case GO_TO:
		go_to(m, p->args[0], p->args[1], p->previous == UNDERLINE_ON);
		break;
	case HOME:
		go_to(m, 1, 1, false);
		break;
	case CLEAR:
		module_clear(m);
		break;
	case DEFINE_GLYPH:
		define_glyph(m, p->args[0], &p->args[1]);
		break;
	case CONTRAST:
		/* Ignored: LCDd always sends its default, which could make text unreadable. */
		break;
	}

	return (struct reply){ };
}

static void parse_text(struct parser *p, struct module *m, __u8 byte)
{
	bool after_output = p->previous == OUTPUT_ON || p->previous == OUTPUT_OFF;

	p->previous = 0;

	/* The output's number is optional: models with one output take none. */
	if (after_output && byte >= 1 && byte <= OUTPUTS)
		return;

	if (byte == '\f')
		module_clear(m);
	else
		module_print(m, byte);
}

/* PREFIX is no valid command, position or row of dots, so there it starts a new command. */
static bool starts_command(const struct parser *p, __u8 byte)
{
	return byte == PREFIX && (p->len < 2 || p->command == GO_TO || p->command == DEFINE_GLYPH);
}

/* Return: what to send back, which is mostly nothing. */
struct reply protocol_parse(struct parser *p, struct module *m, __u8 byte)
{
	struct reply reply = { };

	if (starts_command(p, byte)) {
		p->len = 1;
		return reply;
	}
	if (!p->len) {
		parse_text(p, m, byte);
		return reply;
	}

	if (p->len == 1)
		p->command = byte;
	else
		p->args[p->len - 2] = byte;

	if (++p->len == 2U + arg_counts[p->command]) {
		reply = run_command(p, m);
		p->previous = p->command;
		p->len = 0;
	}

	return reply;
}
