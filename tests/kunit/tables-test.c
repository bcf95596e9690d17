// SPDX-License-Identifier: GPL-2.0-only
/* The character tables: ROMs, Unicode and the font. */

#include <kunit/test.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "charset/charset.h"
#include "charset/font-accents.h"
#include "charset/font-glyphs.h"
#include "charset/font.h"
#include "charset/rom-tables.h"
#include "charset/rom.h"
#include "charset/unicode-pairs.h"
#include "charset/unicode-tables.h"
#include "charset/unicode.h"

#define LAST_BMP	0xffff
#define LAST_SYMBOL	0x27ff	/* the font has nothing beyond */
#define MAX_DRAWN	1024

/* What must have a real glyph, whatever the ROM. */
static const struct unicode_span covered[] = {
	{ 0x0020, 0x007e },					/* ASCII */
	{ 0x00a0, 0x00a8 }, { 0x00aa, 0x00ac },			/* Latin-1 but for © and ® */
	{ 0x00af, 0x00ff },
	{ 0x0100, 0x017f },					/* Latin Extended-A */
	{ 0x0218, 0x021b },					/* Romanian */
	{ 0x0386, 0x038a }, { 0x038c, 0x038c },			/* Greek */
	{ 0x038e, 0x03a1 }, { 0x03a3, 0x03ce },
	{ 0x0400, 0x045f }, { 0x0490, 0x0491 },			/* Cyrillic */
	{ 0x2022, 0x2022 }, { 0x2026, 0x2026 }, { 0x20ac, 0x20ac },	/* • … € */
	{ 0x2190, 0x2195 },					/* arrows */
	{ 0x2580, 0x2595 },					/* blocks, shades */
};

static bool in_rom(enum textlcd_rom rom, u32 ch)
{
	return textlcd_rom_code(rom, ch) >= 0 || textlcd_rom_code(rom, textlcd_lookalike(ch)) >= 0;
}

static void expect_runs_sorted(struct kunit *test, const struct rom_table *table)
{
	u32 next = 0;
	size_t i;

	for (i = 0; i < table->count; i++) {
		const struct rom_run *run = &table->runs[i];

		KUNIT_EXPECT_GE(test, run->ch, next);
		KUNIT_EXPECT_GE(test, run->code, 0x10);
		KUNIT_EXPECT_LE(test, run->code + run->count, 0x100);
		next = run->ch + run->count;
	}
}

static void rom_tables_are_sorted(struct kunit *test)
{
	size_t rom;

	for (rom = 0; rom < ARRAY_SIZE(roms); rom++) {
		expect_runs_sorted(test, &roms[rom].own);
		expect_runs_sorted(test, &roms[rom].aliases);
		expect_runs_sorted(test, &roms[rom].repeats);
	}
}

static void unicode_tables_are_sorted(struct kunit *test)
{
	size_t i;

	for (i = 1; i < ARRAY_SIZE(unicode_zero_width); i++)
		KUNIT_EXPECT_GT(test, unicode_zero_width[i].first, unicode_zero_width[i - 1].last);
	for (i = 1; i < ARRAY_SIZE(unicode_lookalikes); i++)
		KUNIT_EXPECT_GT(test, unicode_lookalikes[i].ch, unicode_lookalikes[i - 1].ch);
	for (i = 1; i < ARRAY_SIZE(unicode_ascii); i++)
		KUNIT_EXPECT_GE(test, unicode_ascii[i].first,
				unicode_ascii[i - 1].first + strlen(unicode_ascii[i - 1].ascii));

	KUNIT_ASSERT_EQ(test, ARRAY_SIZE(unicode_pairs), ARRAY_SIZE(unicode_pairs_by_parts));
	for (i = 1; i < ARRAY_SIZE(unicode_pairs); i++) {
		const struct unicode_pair *a = &unicode_pairs[unicode_pairs_by_parts[i - 1]];
		const struct unicode_pair *b = &unicode_pairs[unicode_pairs_by_parts[i]];

		KUNIT_EXPECT_GT(test, unicode_pairs[i].ch, unicode_pairs[i - 1].ch);
		KUNIT_EXPECT_GT(test, (u32)b->base << 16 | b->mark, (u32)a->base << 16 | a->mark);
	}
}

static bool row_is_well_formed(const char *row, size_t glyphs)
{
	size_t x, length = (glyphs - 1) * TEXTLCD_STRIP_PITCH + TEXTLCD_STRIP_DOTS;

	for (x = 0; x < length; x++) {
		bool gap = x % TEXTLCD_STRIP_PITCH >= TEXTLCD_STRIP_DOTS;

		if (gap ? row[x] != ' ' : row[x] != '#' && row[x] != '.')
			return false;
	}
	return !row[length];
}

static void expect_strips_sound(struct kunit *test, const struct textlcd_strip *strip, size_t count)
{
	size_t glyphs, y;
	u32 last = 0;

	for (; count--; strip++) {
		for (glyphs = 0; glyphs < TEXTLCD_STRIP_GLYPHS && strip->chars[glyphs]; glyphs++) {
			KUNIT_EXPECT_GT(test, strip->chars[glyphs], last);
			last = strip->chars[glyphs];
		}
		KUNIT_ASSERT_GT(test, glyphs, 0);
		for (y = 0; y < TEXTLCD_FONT_ROWS; y++)
			KUNIT_EXPECT_TRUE_MSG(test, row_is_well_formed(strip->rows[y], glyphs),
					      "strip U+%04X, row %zu", strip->chars[0], y);
	}
}

static void font_tables_are_sorted_and_well_formed(struct kunit *test)
{
	expect_strips_sound(test, font_glyphs, ARRAY_SIZE(font_glyphs));
	expect_strips_sound(test, font_marks, ARRAY_SIZE(font_marks));
	expect_strips_sound(test, font_short, ARRAY_SIZE(font_short));
	expect_strips_sound(test, font_low, ARRAY_SIZE(font_low));
}

static void rom_codes_round_trip(struct kunit *test)
{
	static const int with_character[TEXTLCD_ROMS] = {
		[TEXTLCD_ROM_A00] = 188, [TEXTLCD_ROM_A02] = 240, [TEXTLCD_ROM_ST7066_0B] = 240,
		[TEXTLCD_ROM_CYRILLIC] = 161, [TEXTLCD_ROM_ST7032_0D] = 237,
		[TEXTLCD_ROM_US2066_A] = 223, [TEXTLCD_ROM_US2066_B] = 220,
		[TEXTLCD_ROM_US2066_C] = 235, [TEXTLCD_ROM_WS0010_FT0] = 215,
		[TEXTLCD_ROM_WS0010_FT1] = 181, [TEXTLCD_ROM_WS0010_FT2] = 207,
		[TEXTLCD_ROM_WS0010_FT3] = 219, [TEXTLCD_ROM_ASCII] = 83,
	};
	size_t rom;

	for (rom = 0; rom < ARRAY_SIZE(with_character); rom++) {
		int code, count = 0;

		for (code = 0; code < 0x100; code++) {
			u32 ch = textlcd_rom_char(rom, code);
			int lowest = textlcd_rom_code(rom, ch);

			if (!ch)
				continue;
			count++;
			KUNIT_ASSERT_GE(test, lowest, 0x10);
			KUNIT_EXPECT_LE(test, lowest, code);
			KUNIT_EXPECT_EQ(test, textlcd_rom_char(rom, lowest), ch);
		}
		KUNIT_EXPECT_EQ(test, count, with_character[rom]);
	}
}

static void rom_codes_are_the_known_ones(struct kunit *test)
{
	static const struct {
		u32 ch;
		int code[3];	/* by enum textlcd_rom */
	} known[] = {
		{ 'g',     { 0x67, 0x67, 0x67 } },
		{ '`',     { 0x60, 0x60, 0x60 } },
		{ '\\',    { -ENOENT, 0x5c, 0x5c } },
		{ '~',     { -ENOENT, 0x7e, 0x7e } },
		{ 0x00a5,  { 0x5c, 0xa5, 0xa6 } },		/* ¥ */
		{ 0x00b0,  { 0xdf, 0xb0, 0xb2 } },		/* ° */
		{ 0x00df,  { 0xe2, 0xdf, -ENOENT } },		/* ß */
		{ 0x00e4,  { 0xe1, 0xe4, 0x84 } },		/* ä */
		{ 0x00e9,  { -ENOENT, 0xe9, 0x82 } },		/* é */
		{ 0x03a9,  { 0xf4, 0x9a, 0xde } },		/* Ω */
		{ 0x042f,  { -ENOENT, 0xad, -ENOENT } },	/* Я */
		{ 0x2192,  { 0x7e, 0x1a, 0xc7 } },		/* → */
		{ 0x2588,  { 0xff, -ENOENT, -ENOENT } },	/* █ */
		{ 0x30ab,  { 0xb6, -ENOENT, -ENOENT } },	/* カ */
		{ 0xff76,  { 0xb6, -ENOENT, -ENOENT } },	/* ｶ */
		{ 0x1f514, { -ENOENT, 0x98, -ENOENT } },	/* bell */
		{ 0,       { -ENOENT, -ENOENT, -ENOENT } },
		{ 0x10041, { -ENOENT, -ENOENT, -ENOENT } },
	};
	size_t i, rom;

	for (i = 0; i < ARRAY_SIZE(known); i++)
		for (rom = 0; rom < ARRAY_SIZE(known[i].code); rom++)
			KUNIT_EXPECT_EQ_MSG(test, textlcd_rom_code(rom, known[i].ch),
					    known[i].code[rom], "ROM %zu U+%04X", rom, known[i].ch);

	KUNIT_EXPECT_EQ(test, textlcd_rom_char(TEXTLCD_ROM_A00, 0xe7), 'g');
	KUNIT_EXPECT_EQ(test, textlcd_rom_char(TEXTLCD_ROM_A00, 0xa0), 0);
	KUNIT_EXPECT_EQ(test, textlcd_rom_code(ARRAY_SIZE(roms), 'A'), -ENOENT);
	KUNIT_EXPECT_EQ(test, textlcd_rom_char(ARRAY_SIZE(roms), 'A'), 0);
}

static void every_rom_is_completed_by_the_font(struct kunit *test)
{
	u8 rows[TEXTLCD_FONT_ROWS];
	size_t i, rom;
	u32 ch;

	for (i = 0; i < ARRAY_SIZE(covered); i++) {
		for (ch = covered[i].first; ch <= covered[i].last; ch++) {
			bool drawn = textlcd_font_draw(textlcd_lookalike(ch), rows);

			for (rom = 0; rom < ARRAY_SIZE(roms); rom++)
				KUNIT_EXPECT_TRUE_MSG(test, drawn || in_rom(rom, ch),
						      "ROM %zu U+%04X", rom, ch);
		}
	}
}

static void ascii_rom_is_what_the_others_share(struct kunit *test)
{
	size_t rom;
	u32 code;

	for (code = 0x10; code < 0x100; code++) {
		u32 shared = textlcd_rom_char(TEXTLCD_ROM_A00, code);

		for (rom = 0; rom < TEXTLCD_ROMS; rom++)
			if (rom != TEXTLCD_ROM_ASCII && textlcd_rom_char(rom, code) != shared)
				shared = 0;
		KUNIT_EXPECT_EQ(test, textlcd_rom_char(TEXTLCD_ROM_ASCII, code), shared);
	}
}

/* ASCII is exact, from ROM or font. Whatever is drawn has ASCII to stand in for it. */
static void every_rom_shows_ascii_and_its_stand_ins(struct kunit *test)
{
	size_t rom;
	u32 ch;

	for (rom = 0; rom < TEXTLCD_ROMS; rom++) {
		textlcd_charset_prepare(rom);
		for (ch = ' '; ch <= LAST_SYMBOL; ch++) {
			struct textlcd_cell cell = textlcd_charset_resolve(rom, ch);
			u32 shown = textlcd_rom_char(rom, cell.code);
			u32 nearest = textlcd_nearest_ascii(ch);

			if (ch <= '~' && (cell.glyph ?: shown) != ch)
				KUNIT_FAIL(test, "ROM %zu: '%c' is not shown", rom, ch);
			if (cell.glyph && shown != (in_rom(rom, nearest) ? nearest :
						    textlcd_plain_ascii(nearest)))
				KUNIT_FAIL(test, "ROM %zu: U+%04X stands in for U+%04X",
					   rom, shown, ch);
		}
	}
}

static void quotes_and_dashes_take_no_slot(struct kunit *test)
{
	size_t rom;
	u32 ch;

	for (rom = 0; rom < ARRAY_SIZE(roms); rom++)
		for (ch = 0x2010; ch <= 0x201f; ch++)
			if (ch <= 0x2015 || ch >= 0x2018)
				KUNIT_EXPECT_TRUE_MSG(test, in_rom(rom, ch), "U+%04X", ch);
}

static void expect_katakana(struct kunit *test, enum textlcd_rom rom)
{
	u32 ch, base, mark;

	for (ch = 0x30a1; ch <= 0x30fc; ch++) {
		if (textlcd_decompose(ch, &base, &mark))
			KUNIT_EXPECT_TRUE_MSG(test, in_rom(rom, mark), "U+%04X", ch);
		else
			base = ch;
		KUNIT_EXPECT_TRUE_MSG(test, in_rom(rom, base), "U+%04X", ch);
	}
}

static void katakana_is_in_the_japanese_roms(struct kunit *test)
{
	expect_katakana(test, TEXTLCD_ROM_A00);
	expect_katakana(test, TEXTLCD_ROM_ST7032_0D);
	expect_katakana(test, TEXTLCD_ROM_US2066_C);
	expect_katakana(test, TEXTLCD_ROM_WS0010_FT0);
}

static void russian_takes_no_slot_in_the_cyrillic_roms(struct kunit *test)
{
	u32 ch;

	for (ch = 0x0410; ch <= 0x044f; ch++) {
		KUNIT_EXPECT_TRUE_MSG(test, in_rom(TEXTLCD_ROM_CYRILLIC, ch), "U+%04X", ch);
		KUNIT_EXPECT_TRUE_MSG(test, in_rom(TEXTLCD_ROM_WS0010_FT2, ch), "U+%04X", ch);
	}
}

static void compose_and_decompose_agree(struct kunit *test)
{
	u32 ch, base, mark;
	size_t count = 0;

	for (ch = 0; ch <= LAST_BMP; ch++) {
		if (!textlcd_decompose(ch, &base, &mark))
			continue;
		count++;
		KUNIT_EXPECT_EQ(test, textlcd_compose(base, mark), ch);
		KUNIT_EXPECT_TRUE(test, textlcd_is_zero_width(mark));
	}
	KUNIT_EXPECT_EQ(test, count, ARRAY_SIZE(unicode_pairs));

	KUNIT_EXPECT_EQ(test, textlcd_compose('e', 0x0301), 0x00e9);
	KUNIT_EXPECT_EQ(test, textlcd_compose(textlcd_compose('e', 0x0323), 0x0302), 0x1ec7);
	KUNIT_EXPECT_EQ(test, textlcd_compose(0x30ab, 0x3099), 0x30ac);
	KUNIT_EXPECT_EQ(test, textlcd_compose('q', 0x0301), 0);
	KUNIT_EXPECT_EQ(test, textlcd_compose(0x10000 + 'e', 0x0301), 0);
	KUNIT_EXPECT_FALSE(test, textlcd_decompose(0x100e9, &base, &mark));
}

static void zero_width_characters(struct kunit *test)
{
	static const u32 hidden[] = { 0x80, 0x9f, 0xad, 0x301, 0x200d, 0xfe0f, 0xfeff, 0xe0100 };
	static const u32 seen[] = { ' ', 0xa0, 0x2ff, 0x370, 0x200a, 0x309b, 0xff9e, 0xfffd };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(hidden); i++)
		KUNIT_EXPECT_TRUE_MSG(test, textlcd_is_zero_width(hidden[i]), "U+%04X", hidden[i]);
	for (i = 0; i < ARRAY_SIZE(seen); i++)
		KUNIT_EXPECT_FALSE_MSG(test, textlcd_is_zero_width(seen[i]), "U+%04X", seen[i]);
}

static void lookalikes_take_one_step(struct kunit *test)
{
	u32 ch;

	for (ch = 0; ch <= LAST_BMP; ch++) {
		u32 shape = textlcd_lookalike(ch);

		KUNIT_ASSERT_EQ(test, textlcd_lookalike(shape), shape);
	}

	KUNIT_EXPECT_EQ(test, textlcd_lookalike(0x0410), 'A');
	KUNIT_EXPECT_EQ(test, textlcd_lookalike(0x041f), 0x03a0);
	KUNIT_EXPECT_EQ(test, textlcd_lookalike(0x0451), 0x00eb);
	KUNIT_EXPECT_EQ(test, textlcd_lookalike(0x212b), 0x00c5);
	KUNIT_EXPECT_EQ(test, textlcd_lookalike(0xff21), 'A');
}

static void stand_ins_are_ascii(struct kunit *test)
{
	static const struct unicode_lookalike known[] = {
		{ 'a', 'a' }, { '\\', '/' }, { '~', '-' }, { 0xff3c, '/' }, { 0x00df, 's' },
		{ 0x00e9, 'e' }, { 0x00f8, 'o' }, { 0x0142, 'l' }, { 0x03ce, 'o' }, { 0x0431, 'b' },
		{ 0x1ec7, 'e' }, { 0x2019, '\'' }, { 0x201c, '"' }, { 0x2192, '>' },
		{ 0x2588, '#' }, { 0x4e2d, '?' }, { 0, '?' },
	};
	size_t i;
	u32 ch;

	for (ch = 0; ch <= LAST_BMP; ch++) {
		char ascii = textlcd_nearest_ascii(ch);

		KUNIT_ASSERT_TRUE_MSG(test, ascii >= ' ' && ascii < '~' && ascii != '\\',
				      "U+%04X", ch);
		ascii = textlcd_plain_ascii(ch);
		KUNIT_ASSERT_EQ(test, textlcd_rom_char(TEXTLCD_ROM_ASCII, ascii), (u32)ascii);
	}
	for (i = 0; i < ARRAY_SIZE(known); i++)
		KUNIT_EXPECT_EQ(test, textlcd_nearest_ascii(known[i].ch), known[i].shape);
	for (ch = 0x00c0; ch <= 0x017f; ch++)
		KUNIT_EXPECT_NE_MSG(test, textlcd_nearest_ascii(ch), '?', "U+%04X", ch);
	for (ch = 0x0400; ch <= 0x045f; ch++)
		KUNIT_EXPECT_NE_MSG(test, textlcd_nearest_ascii(ch), '?', "U+%04X", ch);
}

static void font_draws_left_dot_in_bit_4(struct kunit *test)
{
	static const u8 e_acute[] = { 0x02, 0x04, 0x0e, 0x11, 0x1f, 0x10, 0x0e, 0x00 };
	u8 rows[TEXTLCD_FONT_ROWS];

	KUNIT_ASSERT_TRUE(test, textlcd_font_draw(0x00e9, rows));
	KUNIT_EXPECT_FALSE(test, textlcd_font_draw(0, rows));
	KUNIT_EXPECT_FALSE(test, textlcd_font_draw(0x1ec7, rows));
	KUNIT_EXPECT_FALSE(test, textlcd_font_draw(0x120ac, rows));
	KUNIT_EXPECT_EQ(test, memcmp(rows, e_acute, sizeof(rows)), 0);
}

static void different_shapes_have_different_glyphs(struct kunit *test)
{
	struct {
		u32 ch;
		u8 rows[TEXTLCD_FONT_ROWS];
	} *drawn = kunit_kcalloc(test, MAX_DRAWN, sizeof(*drawn), GFP_KERNEL);
	size_t i, count = 0;
	u32 ch;

	KUNIT_ASSERT_NOT_NULL(test, drawn);
	for (ch = 0; ch <= LAST_BMP; ch++) {
		if (textlcd_lookalike(ch) != ch || !textlcd_font_draw(ch, drawn[count].rows))
			continue;
		for (i = 0; i < count; i++)
			if (!memcmp(drawn[i].rows, drawn[count].rows, TEXTLCD_FONT_ROWS))
				KUNIT_FAIL(test, "U+%04X looks like U+%04X", ch, drawn[i].ch);
		drawn[count++].ch = ch;
		KUNIT_ASSERT_LT(test, count, MAX_DRAWN);
	}
}

static struct kunit_case tables_cases[] = {
	KUNIT_CASE(rom_tables_are_sorted),
	KUNIT_CASE(unicode_tables_are_sorted),
	KUNIT_CASE(font_tables_are_sorted_and_well_formed),
	KUNIT_CASE(rom_codes_round_trip),
	KUNIT_CASE(rom_codes_are_the_known_ones),
	KUNIT_CASE(every_rom_is_completed_by_the_font),
	KUNIT_CASE(ascii_rom_is_what_the_others_share),
	KUNIT_CASE(every_rom_shows_ascii_and_its_stand_ins),
	KUNIT_CASE(quotes_and_dashes_take_no_slot),
	KUNIT_CASE(katakana_is_in_the_japanese_roms),
	KUNIT_CASE(russian_takes_no_slot_in_the_cyrillic_roms),
	KUNIT_CASE(compose_and_decompose_agree),
	KUNIT_CASE(zero_width_characters),
	KUNIT_CASE(lookalikes_take_one_step),
	KUNIT_CASE(stand_ins_are_ascii),
	KUNIT_CASE(font_draws_left_dot_in_bit_4),
	KUNIT_CASE(different_shapes_have_different_glyphs),
	{ }
};

static struct kunit_suite tables_suite = {
	.name = "textlcd-tables",
	.test_cases = tables_cases,
};

kunit_test_suite(tables_suite);
