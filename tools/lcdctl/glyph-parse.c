// SPDX-License-Identifier: GPL-2.0-only
/* Turns a drawing, hex bytes or a program's numbers into a glyph's rows. */

#include <ctype.h>
#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "glyph-list.h"
#include "glyph-parse.h"
#include "source.h"

#define FULL_ROW	((1U << GLYPH_WIDTH) - 1)
#define SHORT_HEIGHT	8
#define MAX_QUOTED	20

/**
 * struct reading - one way to understand the text
 * @height: the rows that the font has
 * @count: the rows read so far
 * @rows: their dots
 * @fault: the place of the first fault, or NULL
 * @cause: what is wrong there
 */
struct reading {
	unsigned int height, count;
	__u8 rows[TEXTLCD_MAX_GLYPH_ROWS];
	const char *fault;
	char cause[128];
};

static const struct prefix {
	const char *text;
	unsigned int base;
} prefixes[] = {
	{ "0x", 16 }, { "$", 16 }, { "\\x", 16 },
	{ "0o", 8 }, { "\\", 8 },
	{ "0b", 2 }, { "b", 2 }, { "%", 2 },
	{ NULL, 0 }
};

static PRINTF(3, 4) void set_fault(struct reading *r, const char *at, const char *format, ...)
{
	va_list args;

	if (r->fault)
		return;

	r->fault = at;
	va_start(args, format);
	vsnprintf(r->cause, sizeof(r->cause), format, args);
	va_end(args);
}

static void add_row(struct reading *r, const char *at, unsigned int dots)
{
	if (r->count < r->height)
		r->rows[r->count++] = dots;
	else
		set_fault(r, at, "too many rows: a glyph has %u%s", r->height,
		       r->height == SHORT_HEIGHT ? ", or 11 with mode font-5x10 on" : "");
}

/* The bottom row is the cursor's, and may be left out. */
static bool has_all_rows(const struct reading *r)
{
	return r->count >= r->height - 1;
}

/* A # is a dot, unless it stands apart and words follow. One letter may be a slip. */
static bool starts_comment(const struct source *src, const char *at)
{
	if (*at != '#' || (at > src->text && !isspace((unsigned char)at[-1])) ||
	    !isblank((unsigned char)at[1]))
		return false;

	at += 1 + strspn(at + 1, " \t");
	if (strchr("#./", *at))
		return false;

	for (; *at && *at != '\n'; at++)
		if (strcspn(at, "#. \t\n") > 1)
			return true;

	return false;
}

static void read_drawing(struct reading *r, const struct source *src)
{
	const char *at = src->text, *row = at, *end;
	unsigned int count = 0, dots = 0;

	do {
		while ((end = source_skip_comment(src, at)) != at)
			at = end;
		if (starts_comment(src, at))
			at += strcspn(at, "\n");

		if (*at == '#' || *at == '.') {
			if (!count++)
				row = at;
			dots = dots << 1 | (*at == '#');
		} else if (!strchr(" \t\n", *at)) {
			set_fault(r, at, "draw with # and . only, not %s", source_describe(at));
		} else if (count && (*at == '\n' || !*at)) {
			if (count != GLYPH_WIDTH)
				set_fault(r, row, "a row has %u dots, not %u", GLYPH_WIDTH, count);
			add_row(r, row, dots);
			count = 0;
			dots = 0;
		}
	} while (!r->fault && *at++);

	if (!has_all_rows(r))
		set_fault(r, row, "the glyph ends after %u rows; give %u or %u", r->count,
		       r->height - 1, r->height);
}

/* Return: the digit's value, or more than any base has. */
static unsigned int digit(char c)
{
	if (!isxdigit((unsigned char)c))
		return 16;

	return c <= '9' ? c - '0' : tolower(c) - 'a' + 10;
}

/* Pairs of digits, with or without gaps; after 0x one digit will do. */
static void read_hex(struct reading *r, const struct glyph_list *list)
{
	const struct word *word;
	const char *byte = NULL;

	for (word = list->words; word < list->words + list->count; word++) {
		const char *at = word->at, *end = at + word->len;

		while (at < end && !r->fault) {
			bool prefixed = !strncasecmp(at, "0x", 2);
			unsigned int value = 0, len;

			byte = at;
			at += prefixed ? 2 : 0;
			for (len = 0; len < 2 && digit(*at) < 16; len++)
				value = value * 16 + digit(*at++);

			if (len < (prefixed ? 1U : 2U))
				set_fault(r, byte, "byte %u is not two hex digits", r->count + 1);
			if (value > FULL_ROW)
				set_fault(r, byte, "row %02x is out of range: use 00 to 1f", value);
			add_row(r, byte, value);
		}
	}
	if (!has_all_rows(r))
		set_fault(r, byte, "a glyph is %u or %u hex bytes, not %u", r->height - 1, r->height,
		       r->count);
}

static const struct prefix *find_prefix(const struct word *word)
{
	const struct prefix *prefix;

	for (prefix = prefixes; prefix->text; prefix++)
		if (word->len > (int)strlen(prefix->text) &&
		    !strncasecmp(word->at, prefix->text, strlen(prefix->text)))
			return prefix;

	return NULL;
}

static const char *base_name(unsigned int base)
{
	static const char *const names[] = {
		[2] = "a binary", [8] = "an octal", [10] = "a decimal", [16] = "a hex"
	};

	return names[base];
}

/* @base is for a number without a prefix. */
static unsigned int read_number(struct reading *r, const struct word *word, unsigned int base)
{
	static const char escapes[] = "abtnvfr";	/* \a is 7, and so on */
	const char *at = word->at, *end = at + word->len;
	const struct prefix *prefix = find_prefix(word);
	unsigned int value = 0;

	if (*at == '\\' && word->len == 2 && strchr(escapes, at[1]))
		return '\a' + (strchr(escapes, at[1]) - escapes);

	if (prefix) {
		at += strlen(prefix->text);
		base = prefix->base;
	} else if (base == 10 && word->len > 2 && *at == '0' && digit(at[1]) < 10) {
		set_fault(r, at, "a leading 0 leaves the base in doubt; drop it, or write 0b or 0x");
	}
	if (end - at > 1 && tolower((unsigned char)end[-1]) == 'u')
		end--;

	for (; at < end; at++) {
		if (*at == '_' && at > word->at && at + 1 < end)
			continue;
		if (digit(*at) >= base)
			set_fault(r, at, "%s is not %s digit", source_describe(at), base_name(base));
		if (value <= FULL_ROW)
			value = value * base + digit(*at);
	}
	if (value > FULL_ROW)
		set_fault(r, word->at, "row %.*s is out of range: %u dots are 0 to %u",
		       word->len < MAX_QUOTED ? word->len : MAX_QUOTED, word->at, GLYPH_WIDTH,
		       FULL_ROW);

	return value;
}

static void read_numbers(struct reading *r, const struct glyph_list *list, unsigned int base)
{
	const struct word *word;

	for (word = list->words; word < list->words + list->count; word++) {
		if (list->gap && list->gap < word->at)
			break;
		add_row(r, word->at, read_number(r, word, base));
	}
	if (list->gap)
		set_fault(r, list->gap, "a number is missing before this comma");
	if (!has_all_rows(r))
		set_fault(r, list->words[list->count - 1].at,
		       "the glyph ends after %u rows; give %u or %u", r->count, r->height - 1,
		       r->height);
}

/* Such as 01010, or 00001010. */
static bool is_bits(const struct word *word)
{
	return (word->len == GLYPH_WIDTH || word->len == 8) &&
	       (int)strspn(word->at, "01") == word->len;
}

/* Return: whether a word is two hex digits, one of which is a letter or else @zero leads. */
static bool has_hex_byte(const struct glyph_list *list, bool zero)
{
	const struct word *word;

	for (word = list->words; word < list->words + list->count; word++)
		if (word->len == 2 && digit(word->at[0]) < 2 && digit(word->at[1]) < 16 &&
		    (digit(word->at[1]) >= 10 || (zero && word->at[0] == '0')))
			return true;

	return false;
}

/* Return: whether a list that cannot be read was meant as hex, which decides the message. */
static bool meant_as_hex(const struct glyph_list *list)
{
	const struct word *first = list->words;

	if (first->len == 2)
		return has_hex_byte(list, false);

	return first->len > 3 && digit(*first->at) < 2 && !find_prefix(first) && !is_bits(first);
}

/*
 * Outside a program, whatever makes a glyph as hex bytes is hex. Inside, numbers
 * are as the languages have them, but for bytes such as 0a and 04 that none writes.
 */
static void read_list(struct reading *r, const struct glyph_list *list, bool decimal)
{
	struct reading hex = *r;

	read_numbers(r, list, !decimal && is_bits(list->words) ? 2 : 10);
	if (decimal || (list->in_program && !has_hex_byte(list, true)))
		return;

	read_hex(&hex, list);
	if (hex.fault && !(r->fault && meant_as_hex(list)))
		return;

	if (!hex.fault && !r->fault && memcmp(hex.rows, r->rows, sizeof(hex.rows)))
		warnx("warning: read as hex; for decimal add --decimal, for hex write 0x");
	*r = hex;
}

/**
 * glyph_parse() - read a glyph, or end the program with the place and cause of its fault
 * @src: the text
 * @decimal: numbers without a prefix are decimal, whatever else they could be
 * @rows: the result
 * @height: of @rows
 */
void glyph_parse(const struct source *src, bool decimal, __u8 *rows, unsigned int height)
{
	struct reading r = { .height = height };
	struct glyph_list list;

	if (glyph_list_find(src, &list))
		read_list(&r, &list, decimal);
	else
		read_drawing(&r, src);
	if (r.fault)
		source_error(src, r.fault, "%s", r.cause);

	memcpy(rows, r.rows, height);
}
