// SPDX-License-Identifier: GPL-2.0-only
/* Cuts a stream of bytes into text, controls and escape sequences. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "cursor.h"
#include "escape.h"

#define BEL	0x07
#define SI	0x0f
#define CAN	0x18
#define SUB	0x1a
#define ESC	0x1b

#define MAX_PARAM	9999

static void textlcd_enter(struct textlcd_parser *parser, enum textlcd_parser_state state)
{
	parser->state = state;
	memset(&parser->seq, 0, sizeof(parser->seq));
}

static void textlcd_join_accent(struct textlcd_parser *parser, struct textlcd_screen *scr,
				u32 mark)
{
	struct textlcd_cell *cell = &scr->cells[parser->base_index];
	u32 ch = textlcd_charset_combine(parser->base, mark);

	/* Another writer may have had the cell since. */
	if (!ch || cell->ch != parser->base)
		return;

	*cell = textlcd_charset_resolve(scr->rom, ch);
	scr->slots_stale = true;
	parser->base = ch;
}

static void textlcd_print(struct textlcd_parser *parser, struct textlcd_screen *scr,
			  const u32 *chars, unsigned int count)
{
	unsigned int i, n;
	u32 cells[2];
	int index;

	for (; count--; chars++) {
		n = textlcd_charset_split(*chars, cells);
		if (!n)
			textlcd_join_accent(parser, scr, *chars);

		for (i = 0; i < n; i++) {
			index = textlcd_cursor_print(scr, cells[i]);
			parser->base = index < 0 ? 0 : cells[i];
			parser->base_index = max(index, 0);
		}
	}
}

static void textlcd_end_text(struct textlcd_parser *parser, struct textlcd_screen *scr)
{
	u32 chars[TEXTLCD_UTF8_MAX];

	textlcd_print(parser, scr, chars, textlcd_utf8_flush(&parser->utf8, chars));
	parser->base = 0;
}

static void textlcd_parse_text(struct textlcd_parser *parser, struct textlcd_screen *scr, u8 byte)
{
	bool utf8 = scr->modes & TEXTLCD_MODE_UTF8;
	u32 chars[TEXTLCD_UTF8_MAX];

	switch (byte) {
	case ESC:
		textlcd_end_text(parser, scr);
		textlcd_enter(parser, TEXTLCD_IN_ESC);
		break;
	case '\b':
		textlcd_end_text(parser, scr);
		textlcd_cursor_backspace(scr);
		break;
	case '\f':
		textlcd_end_text(parser, scr);
		textlcd_screen_clear(scr);
		break;
	case '\n':
		textlcd_end_text(parser, scr);
		textlcd_cursor_newline(scr);
		break;
	case '\r':
		textlcd_end_text(parser, scr);
		parser->before_cr = scr->pos;
		parser->state = TEXTLCD_AFTER_CR;
		textlcd_cursor_return(scr);
		break;
	case '\t':
		byte = ' ';
		fallthrough;
	default:
		textlcd_print(parser, scr, chars,
			      textlcd_utf8_decode(&parser->utf8, byte, utf8, chars));
	}
}

static void textlcd_parse_esc(struct textlcd_parser *parser, struct textlcd_screen *scr, u8 byte)
{
	struct textlcd_sequence *seq = &parser->seq;

	if (byte < '0') {
		seq->unknown = seq->marker;
		seq->marker = byte;
		return;
	}

	switch (seq->marker ? 0 : byte) {
	case '[':
		textlcd_enter(parser, TEXTLCD_IN_CSI);
		break;
	case ']':
		textlcd_enter(parser, TEXTLCD_IN_OSC);
		break;
	case 'P':	/* DCS */
	case 'X':	/* SOS */
	case '^':	/* PM */
	case '_':	/* APC */
		textlcd_enter(parser, TEXTLCD_IN_STRING);
		break;
	default:
		if (!seq->unknown)
			textlcd_ecma48_esc(scr, seq, byte);
		parser->state = TEXTLCD_IN_TEXT;
	}
}

static void textlcd_parse_csi(struct textlcd_parser *parser, struct textlcd_screen *scr, u8 byte)
{
	struct textlcd_sequence *seq = &parser->seq;
	u16 *param = &seq->params[seq->last_param];

	if (byte == 'L' && !seq->len) {
		textlcd_enter(parser, TEXTLCD_IN_CHARLCD);
		return;
	}

	if (byte >= '@') {
		if (!seq->unknown)
			textlcd_ecma48_csi(scr, seq, byte);
		parser->state = byte == 'm' ? TEXTLCD_AFTER_SGR : TEXTLCD_IN_TEXT;
	} else if (byte >= '0' && byte <= '9') {
		*param = min(*param * 10 + byte - '0', MAX_PARAM);
	} else if (byte == ';' && seq->last_param < TEXTLCD_CSI_PARAMS - 1) {
		seq->last_param++;
	} else if (byte >= '<' && !seq->len) {
		seq->marker = byte;
	} else {
		seq->unknown = true;
	}
	seq->len = 1;
}

static void textlcd_parse_charlcd(struct textlcd_parser *parser, struct textlcd_screen *scr,
				  u8 byte)
{
	struct textlcd_sequence *seq = &parser->seq;

	seq->text[seq->len++] = byte;
	if (textlcd_charlcd_run(scr, seq->text, seq->len) || seq->len == TEXTLCD_CHARLCD_MAX)
		parser->state = TEXTLCD_IN_TEXT;
}

/* The Linux console's "ESC ] R" and "ESC ] P nrrggbb" have no terminator. */
static void textlcd_parse_osc(struct textlcd_parser *parser, u8 byte)
{
	struct textlcd_sequence *seq = &parser->seq;

	if (!seq->marker)
		seq->marker = byte;
	if (seq->marker == 'R' || (seq->marker == 'P' && ++seq->len == sizeof("nrrggbb")))
		parser->state = TEXTLCD_IN_TEXT;
}

/* Return: false if @byte is no part of what came before it. */
static bool textlcd_parse_sequence(struct textlcd_parser *parser, struct textlcd_screen *scr,
				   u8 byte)
{
	bool printable = byte >= ' ' && byte <= '~';

	switch (parser->state) {
	case TEXTLCD_IN_TEXT:
		return false;
	case TEXTLCD_AFTER_CR:
		/* A newline blanks the row from where the text ended. */
		if (byte == '\n' && scr->pos.row == parser->before_cr.row)
			scr->pos = parser->before_cr;
		return byte == '\r';
	case TEXTLCD_AFTER_SGR:
		/* Many terminals' sgr0 ends in SI, which would show glyph 7. */
		parser->state = TEXTLCD_IN_TEXT;
		return byte == SI;
	default:
		break;
	}

	/* The ESC of a string's terminator starts a sequence that does nothing. */
	if (byte == '\n' || byte == ESC)
		return false;

	if (byte == CAN || byte == SUB || (byte == BEL && parser->state == TEXTLCD_IN_OSC)) {
		parser->state = TEXTLCD_IN_TEXT;
		return true;
	}

	switch (parser->state) {
	case TEXTLCD_IN_ESC:
		if (printable)
			textlcd_parse_esc(parser, scr, byte);
		return printable;
	case TEXTLCD_IN_CSI:
		if (printable)
			textlcd_parse_csi(parser, scr, byte);
		return printable;
	case TEXTLCD_IN_CHARLCD:
		textlcd_parse_charlcd(parser, scr, byte);
		return true;
	case TEXTLCD_IN_OSC:
		textlcd_parse_osc(parser, byte);
		return true;
	default:
		return true;
	}
}

/**
 * textlcd_parse() - apply what a program wrote
 * @parser: the writer's state
 * @scr: the screen
 * @bytes: any piece of the stream; where it is cut makes no difference
 * @len: its length
 */
void textlcd_parse(struct textlcd_parser *parser, struct textlcd_screen *scr,
		   const u8 *bytes, size_t len)
{
	for (; len--; bytes++) {
		if (!textlcd_parse_sequence(parser, scr, *bytes)) {
			parser->state = TEXTLCD_IN_TEXT;
			textlcd_parse_text(parser, scr, *bytes);
		}
		textlcd_screen_settle(scr);
	}
}

/* The stream is over: what looked like the start of a character was ROM codes. */
void textlcd_parse_end(struct textlcd_parser *parser, struct textlcd_screen *scr)
{
	textlcd_end_text(parser, scr);
	textlcd_screen_settle(scr);
}
