// SPDX-License-Identifier: GPL-2.0-only
/* Between code points and the codes of a character ROM. */

#include <linux/bsearch.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "rom.h"
#include "rom-tables.h"

const char *const textlcd_rom_names[TEXTLCD_ROMS] = TEXTLCD_ROM_NAMES;

static __always_inline int compare_rom_run(const void *key, const void *element)
{
	const struct rom_run *run = element;
	u32 ch = *(const u32 *)key;

	return ch < run->ch ? -1 : ch - run->ch >= run->count;
}

static int find_code(const struct rom_table *table, u32 ch)
{
	const struct rom_run *run;

	run = __inline_bsearch(&ch, table->runs, table->count, sizeof(*run), compare_rom_run);
	return run ? run->code + (int)(ch - run->ch) : -ENOENT;
}

static u32 find_char(const struct rom_table *table, u8 code)
{
	size_t i;

	for (i = 0; i < table->count; i++) {
		const struct rom_run *run = &table->runs[i];

		if (code >= run->code && code - run->code < run->count)
			return run->ch + code - run->code;
	}
	return 0;
}

/**
 * textlcd_rom_code() - find a character in a ROM
 * @rom: the ROM
 * @ch: a code point
 *
 * Return: the lowest code that shows @ch or can stand for it, or -ENOENT.
 */
int textlcd_rom_code(enum textlcd_rom rom, u32 ch)
{
	int code;

	if ((size_t)rom >= ARRAY_SIZE(roms))
		return -ENOENT;

	code = find_code(&roms[rom].own, ch);
	return code >= 0 ? code : find_code(&roms[rom].aliases, ch);
}

/**
 * textlcd_rom_char() - tell what a ROM code shows
 * @rom: the ROM
 * @code: a DDRAM byte
 *
 * Return: the code point, or 0 if @code is blank, is a CGRAM glyph, or shows
 * something that has no code point.
 */
u32 textlcd_rom_char(enum textlcd_rom rom, u8 code)
{
	if ((size_t)rom >= ARRAY_SIZE(roms))
		return 0;

	return find_char(&roms[rom].own, code) ?: find_char(&roms[rom].repeats, code);
}
