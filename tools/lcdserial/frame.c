// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns the module's picture into one write for the display. No I/O.
 *
 * A write, unlike the ioctls, changes glyphs and cells at the same instant, and
 * as UTF-8 it leaves each ROM's gaps and oddities to the driver. It starts with
 * a reset, which alone gives slots back to the driver's font. The driver sends
 * only what differs in the end, so the glass never sees that.
 */

#include <assert.h>
#include <stdio.h>

#include <linux/textlcd.h>

#include "frame.h"

#define RESET		"\033c"
#define UTF8_ON		"\033%G"
#define UTF8_OFF	"\033%@"
#define CHARLCD		"\033[L"

#define FULL_BLOCK	"\xe2\x96\x88"
#define LEFT_ARROW	"\xe2\x86\x90"
#define RIGHT_ARROW	"\xe2\x86\x92"
#define FIRST_LATIN1	0xa0
#define SOFT_HYPHEN	0xad	/* which as UTF-8 would take no cell */

/* No cell takes more than a ROM code does, and all else is well below a kilobyte. */
static_assert(sizeof(UTF8_OFF "x" UTF8_ON) * MAX_ROWS * MAX_COLS + 1024 <= FRAME_SIZE,
	      "a frame may not fit");

static const struct glyph blank;
static const struct glyph block = { { 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f } };

/* On any other, the block is drawn here: the font would get no slot just when bars need it. */
static bool rom_has_block(unsigned int rom)
{
	return rom == TEXTLCD_ROM_A00 || rom == TEXTLCD_ROM_CYRILLIC ||
	       rom == TEXTLCD_ROM_US2066_A || rom == TEXTLCD_ROM_WS0010_FT0 ||
	       rom == TEXTLCD_ROM_WS0010_FT1 || rom == TEXTLCD_ROM_WS0010_FT2;
}

/* Return: the dots for a code that needs a slot. Else NULL, and @code may be a simpler one. */
static const struct glyph *resolve(const struct module *m, const struct style *style, __u8 *code)
{
	if (*code < GLYPHS) {
		const struct glyph *glyph = &m->glyphs[*code];

		if (!glyph_distance(glyph, &blank))
			*code = ' ';
		else if (!glyph_distance(glyph, &block))
			*code = CODE_BLOCK;
		else
			return glyph;
	}

	return *code == CODE_BLOCK && !rom_has_block(style->rom) ? &block : NULL;
}

static void add_byte(struct frame *frame, __u8 byte)
{
	frame->bytes[frame->len++] = byte;
}

static void add(struct frame *frame, const char *text)
{
	while (*text)
		add_byte(frame, *text++);
}

static void add_move(struct frame *frame, struct place to)
{
	frame->len += sprintf(frame->bytes + frame->len, CHARLCD "x%uy%u;", to.col, to.row);
}

static void add_glyph(struct frame *frame, unsigned int slot, const struct glyph *glyph)
{
	unsigned int i;

	add(frame, CHARLCD "G");
	add_byte(frame, '0' + slot);
	for (i = 0; i < GLYPH_ROWS; i++)
		frame->len += sprintf(frame->bytes + frame->len, "%02x", glyph->rows[i]);
	add_byte(frame, ';');
}

/* A control code takes a blank cell, as the daemons count it as one. */
static void add_character(struct frame *frame, __u8 code, bool latin1)
{
	if (code == CODE_BLOCK) {
		add(frame, FULL_BLOCK);
	} else if (code == CODE_LEFT) {
		add(frame, LEFT_ARROW);
	} else if (code == CODE_RIGHT) {
		add(frame, RIGHT_ARROW);
	} else if (code < 0x80) {
		add_byte(frame, code < ' ' ? ' ' : code);
	} else if (!latin1) {
		add(frame, UTF8_OFF);
		add_byte(frame, code);
		add(frame, UTF8_ON);
	} else if (code < FIRST_LATIN1) {
		add_byte(frame, ' ');
	} else if (code == SOFT_HYPHEN) {
		add_byte(frame, '-');
	} else {
		add_byte(frame, 0xc0 | code >> 6);
		add_byte(frame, 0x80 | (code & 0x3f));
	}
}

static void add_glyphs(struct frame *frame, struct slots *slots, const struct module *m,
		       const struct style *style)
{
	struct shapes shapes = { };
	unsigned int i;

	for (i = 0; i < m->rows * m->cols; i++) {
		__u8 code = m->cells[i / m->cols][i % m->cols];
		const struct glyph *glyph = resolve(m, style, &code);

		if (glyph)
			shapes_add(&shapes, glyph);
	}

	slots_assign(slots, &shapes);
	for (i = 0; i < GLYPHS; i++)
		if (slots->used & 1U << i)
			add_glyph(frame, i, &slots->glyphs[i]);
}

static void add_row(struct frame *frame, const struct slots *slots, const struct module *m,
		    const struct style *style, unsigned int row)
{
	unsigned int col;

	add_move(frame, (struct place){ row, 0 });
	for (col = 0; col < m->cols; col++) {
		__u8 code = m->cells[row][col];
		const struct glyph *glyph = resolve(m, style, &code);

		if (glyph)
			add_byte(frame, slots_nearest(slots, glyph));
		else
			add_character(frame, code, style->latin1);
	}
}

static void add_cursor(struct frame *frame, const struct module *m)
{
	struct place at = m->pinned ? m->pin : m->next;

	if (!(m->underline || m->blink) || at.row >= m->rows || at.col >= m->cols)
		return;

	add_move(frame, at);
	if (m->underline)
		add(frame, CHARLCD "C");
	if (m->blink)
		add(frame, CHARLCD "B");
}

/* @slots are the last frame's, and become this one's. An equal picture gives an equal frame. */
void frame_draw(struct frame *frame, struct slots *slots, const struct module *m,
		const struct style *style)
{
	unsigned int row;

	frame->len = 0;
	add(frame, RESET UTF8_ON);
	add_glyphs(frame, slots, m, style);
	for (row = 0; row < m->rows; row++)
		add_row(frame, slots, m, style, row);
	add_cursor(frame, m);
	if (!style->utf8)
		add(frame, UTF8_OFF);
}
