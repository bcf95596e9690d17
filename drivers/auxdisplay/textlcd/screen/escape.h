/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_ESCAPE_H
#define TEXTLCD_ESCAPE_H

#include <linux/types.h>

#include "charset/utf8.h"
#include "screen.h"

/* Bytes after "ESC [ L" at which the hd44780 driver gives a sequence up. */
#define TEXTLCD_CHARLCD_MAX	22
#define TEXTLCD_CSI_PARAMS	8

enum textlcd_parser_state {
	TEXTLCD_IN_TEXT,
	TEXTLCD_IN_ESC,		/* after ESC */
	TEXTLCD_IN_CSI,		/* after ESC [ */
	TEXTLCD_IN_CHARLCD,	/* after ESC [ L */
	TEXTLCD_IN_OSC,		/* a string that BEL or ST ends */
	TEXTLCD_IN_STRING,	/* a string that only ST ends */
	TEXTLCD_AFTER_CR,
	TEXTLCD_AFTER_SGR,
};

/**
 * struct textlcd_sequence - an escape sequence, as far as it has come
 * @len: ESC [ L: bytes in @text; CSI: 1 once any has come; OSC P: the count
 * @marker: ESC: the intermediate byte; CSI: the private-use prefix; OSC: the
 *	first byte; or 0
 * @unknown: it has a form that is only skipped
 * @last_param: CSI: index of the parameter being read
 * @params: CSI: the parameters; 0 if left out
 * @text: ESC [ L: the bytes
 */
struct textlcd_sequence {
	u8 len;
	u8 marker;
	bool unknown;
	u8 last_param;
	u16 params[TEXTLCD_CSI_PARAMS];
	u8 text[TEXTLCD_CHARLCD_MAX];
};

/**
 * struct textlcd_parser - one writer's place in its stream; starts as zeroes
 * @state: what the next byte belongs to
 * @seq: the sequence under way
 * @utf8: the character under way
 * @base: the last character printed, which an accent may join; or 0
 * @base_index: its cell
 */
struct textlcd_parser {
	enum textlcd_parser_state state;
	struct textlcd_sequence seq;
	struct textlcd_utf8 utf8;
	u32 base;
	u8 base_index;
};

void textlcd_parse(struct textlcd_parser *parser, struct textlcd_screen *scr,
		   const u8 *bytes, size_t len);
void textlcd_parse_end(struct textlcd_parser *parser, struct textlcd_screen *scr);

/* What the sequences mean. */
bool textlcd_charlcd_run(struct textlcd_screen *scr, const u8 *text, unsigned int len);
void textlcd_ecma48_esc(struct textlcd_screen *scr, const struct textlcd_sequence *seq, u8 final);
void textlcd_ecma48_csi(struct textlcd_screen *scr, const struct textlcd_sequence *seq, u8 final);

#endif
