/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_ESCAPE_H
#define TEXTLCD_ESCAPE_H

#include <linux/types.h>

#include "charset/utf8.h"
#include "screen/screen.h"
#include "escape-ecma48.h"
#include "sequence.h"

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
 * struct textlcd_parser - one writer's place in its stream; starts as zeroes
 * @state: what the next byte belongs to
 * @seq: the sequence under way
 * @term: what earlier ones have set
 * @utf8: the character under way
 * @base: the last character printed, which an accent may join; or 0
 * @base_index: its cell
 */
struct textlcd_parser {
	enum textlcd_parser_state state;
	struct textlcd_sequence seq;
	struct textlcd_terminal term;
	struct textlcd_utf8 utf8;
	u32 base;
	u8 base_index;
};

void textlcd_parse(struct textlcd_parser *parser, struct textlcd_screen *scr,
		   const u8 *bytes, size_t len);
void textlcd_parse_end(struct textlcd_parser *parser, struct textlcd_screen *scr);

#endif
