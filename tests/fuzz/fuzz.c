// SPDX-License-Identifier: GPL-2.0-only
/*
 * A libFuzzer target over the driver's parser, screen, charset and diff. Two
 * bytes choose the display and how the stream is cut; the rest is the stream.
 */

#include <assert.h>
#include <string.h>

#include <linux/kernel.h>

#include "panel/diff.h"
#include "panel/instructions.h"
#include "screen/escape.h"
#include "screen/marquee.h"

static const struct textlcd_geometry shapes[] = {
	{ .rows = 2, .cols = 16, .chips = 1 },
	{ .rows = 1, .cols = 1, .chips = 1 },
	{ .rows = 1, .cols = 80, .chips = 1 },
	{ .rows = 1, .cols = 16, .chips = 1, .split = true },
	{ .rows = 3, .cols = 12, .chips = 1, .buffer_cols = 24 },
	{ .rows = 4, .cols = 20, .chips = 1 },
	{ .rows = 4, .cols = 40, .chips = 2 },
};

/* A drawn cell shows its own glyph, or its stand-in only if every slot is taken. */
static void check_slots(const struct textlcd_screen *scr, const struct textlcd_frame *frame)
{
	u8 taken = frame->slots | scr->cgram.defined;

	if (textlcd_is_tall(scr->modes))
		taken |= taken >> 1 | 0xaa;

	for (size_t i = 0; i < scr->geo.chips * TEXTLCD_DDRAM_SIZE; i++) {
		u8 code = frame->ddram[i];

		if (code < TEXTLCD_SLOTS)
			assert(frame->glyph[code] == scr->cells[i].glyph);
		else if (scr->cells[i].glyph)
			assert(taken == 0xff);
	}
}

static void refresh(const struct textlcd_screen *scr, struct textlcd_shadow *have)
{
	static struct textlcd_plan plan;
	struct textlcd_frame frame;
	u8 text[TEXTLCD_TEXT_MAX];
	size_t len = textlcd_render_text(scr, text), rows = 0;

	while (len--) {
		assert(text[len] == '\n' || text[len] >= ' ');
		rows += text[len] == '\n';
	}
	assert(rows == scr->geo.rows);

	textlcd_render_frame(scr, &frame);
	check_slots(scr, &frame);
	for (size_t chip = 0; chip < scr->geo.chips; chip++) {
		textlcd_diff(&have[chip], &frame, chip, &plan);
		for (size_t i = 0; i < plan.len; i++)
			assert(plan.words[i] != HD44780_CLEAR);
		textlcd_diff(&have[chip], &frame, chip, &plan);
		assert(!plan.len);
	}
}

int fuzz_one(const u8 *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

int fuzz_one(const u8 *data, size_t size)
{
	struct textlcd_parser whole_parser = { 0 }, cut_parser = { 0 };
	static struct textlcd_screen whole, cut;
	struct textlcd_shadow have[TEXTLCD_MAX_CHIPS] = { 0 };
	struct textlcd_geometry geo;
	struct textlcd_tape tape;
	size_t piece;

	if (size < 2)
		return 0;

	geo = shapes[data[0] % ARRAY_SIZE(shapes)];
	assert(!textlcd_geometry_init(&geo));
	textlcd_screen_init(&whole, &geo, data[0] / 8 % 3, TEXTLCD_MODE_UTF8);
	textlcd_screen_set_modes(&whole, TEXTLCD_MODE_RTL | TEXTLCD_MODE_AUTOSHIFT, data[0] >> 2);
	memcpy(&cut, &whole, sizeof(cut));
	piece = 1 + data[1] % 32;
	data += 2;
	size -= 2;

	textlcd_parse(&whole_parser, &whole, data, size);
	for (size_t at = 0; at < size; at += piece) {
		textlcd_parse(&cut_parser, &cut, data + at, min(piece, size - at));
		refresh(&cut, have);
	}
	assert(!memcmp(&whole, &cut, sizeof(cut)));

	textlcd_parse_end(&cut_parser, &cut);
	if (!textlcd_marquee_start(&cut, &tape, geo.rows - 1, data, size)) {
		for (int step = 0; step < 3 && cut.marquee_rows; step++)
			textlcd_marquee_step(&cut, &tape, geo.rows - 1);
	}
	refresh(&cut, have);

	return 0;
}
