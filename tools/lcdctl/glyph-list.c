// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds a glyph's list of rows in C, Arduino, Python or JSON.
 *
 * Generators write anything from bare numbers to a whole sketch, so no language
 * is parsed. The list is the one pair of brackets that holds numbers and no
 * other brackets, and is not a call's; or else a bytes literal; or else all the
 * text after an assignment, if there is one.
 */

#include <ctype.h>
#include <string.h>

#include "glyph-list.h"
#include "source.h"

#define MAX_DEPTH	16

static const char openers[] = "([{", closers[] = ")]}";

enum kind { END, WORD, STRING, BYTES, OPEN, CLOSE, SIGN };

struct token {
	const struct source *src;
	enum kind kind;
	const char *at, *end;
};

static const char *skip_blanks(const struct source *src, const char *at)
{
	const char *start;

	do {
		start = at;
		at += strspn(at, " \t\n");
		at = *at == '#' ? at + strcspn(at, "\n") : source_skip_comment(src, at);
	} while (at != start);

	return at;
}

/* Return: the end of the string that starts at @at and ends on the same line, or NULL. */
static const char *string_end(const char *at)
{
	char quote = *at;

	if (quote != '"' && quote != '\'')
		return NULL;

	for (at++; *at && *at != '\n'; at++) {
		if (*at == quote)
			return at + 1;
		if (*at == '\\' && at[1])
			at++;
	}

	return NULL;
}

static const char *word_end(const char *at)
{
	/* Assemblers and BASIC start their numbers with these. */
	if ((*at == '$' || *at == '%') && isxdigit((unsigned char)at[1]))
		at++;
	while (isalnum((unsigned char)*at) || *at == '_')
		at++;

	return at;
}

static struct token token_from(const struct source *src, const char *at)
{
	at = skip_blanks(src, at);
	if (!*at)
		return (struct token){ src, END, at, at };
	if (*at == 'b' && string_end(at + 1))
		return (struct token){ src, BYTES, at, string_end(at + 1) };
	if (string_end(at))
		return (struct token){ src, STRING, at, string_end(at) };
	if (word_end(at) != at)
		return (struct token){ src, WORD, at, word_end(at) };
	if (strchr(openers, *at))
		return (struct token){ src, OPEN, at, at + 1 };

	return (struct token){ src, strchr(closers, *at) ? CLOSE : SIGN, at, at + 1 };
}

static struct token next_token(struct token token)
{
	return token_from(token.src, token.end);
}

static bool is_number(struct token token)
{
	const char *at = token.at + (token.kind == STRING);

	if (token.kind != WORD && token.kind != STRING)
		return false;

	return isdigit((unsigned char)at[!!strchr("Bb$%", *at)]);
}

/* Return: the bracket that closes @open, if the two hold a list; or NULL. */
static const char *list_end(struct token open)
{
	unsigned int words = 0;
	bool numbers = false;
	struct token token;

	for (token = next_token(open); token.kind != END; token = next_token(token)) {
		if (token.kind == CLOSE)
			return numbers && words > 1 ? token.at : NULL;
		if (token.kind == OPEN || strchr(";:=", *token.at))
			break;
		words += token.kind != SIGN;
		numbers |= is_number(token);
	}

	return NULL;
}

/* A paste that was cut short must not pass for a glyph without its last row. */
static void check_brackets(const struct source *src)
{
	const char *open[MAX_DEPTH];
	unsigned int depth = 0;
	struct token token;

	for (token = token_from(src, src->text); token.kind != END; token = next_token(token)) {
		if (token.kind == OPEN) {
			if (depth == MAX_DEPTH)
				source_error(src, token.at, "brackets go over %u deep", MAX_DEPTH);
			open[depth++] = token.at;
		} else if (token.kind == CLOSE) {
			char opener = openers[strchr(closers, *token.at) - closers];

			if (!depth || *open[--depth] != opener)
				source_error(src, token.at, "this '%c' closes nothing", *token.at);
		}
	}
	if (depth)
		source_error(src, open[depth - 1], "this '%c' is never closed", *open[depth - 1]);
}

/* Reject a number just outside the brackets, as in "{1, 2}, 3". One in a statement is no row. */
static void check_strays(const struct source *src)
{
	bool in_statement = false;
	unsigned int depth = 0;
	struct token token;

	for (token = token_from(src, src->text); token.kind != END; token = next_token(token)) {
		if (!depth && !in_statement && token.kind == WORD && is_number(token))
			source_error(src, token.at, "this number is outside the list's brackets");

		depth += (token.kind == OPEN) - (token.kind == CLOSE);
		if (*token.at != ',')
			in_statement = token.kind != CLOSE;
	}
}

static void add_word(struct glyph_list *list, const char *at, const char *end)
{
	if (list->count < TEXTLCD_MAX_GLYPH_ROWS)
		list->words[list->count++] = (struct word){ at, end - at };
}

static void add_words(const struct source *src, struct glyph_list *list, const char *from,
		      const char *to)
{
	bool after_word = false;
	struct token token;

	for (token = token_from(src, from); token.kind != END; token = next_token(token)) {
		bool quoted = token.kind == STRING;

		if (token.at == to)
			break;

		if (token.kind == WORD || (quoted && token.end - token.at > 2))
			add_word(list, token.at + quoted, token.end - quoted);
		else if (*token.at != ',' && *token.at != ';')
			source_error(src, token.at, "expected a number, not %s",
				     source_describe(token.at));
		else if (*token.at == ',' && !after_word && !list->gap)
			list->gap = token.at;
		after_word = token.kind != SIGN;
	}
}

/* In Python's b'...', each escape is a word. */
static void add_bytes(const struct source *src, struct glyph_list *list, struct token bytes)
{
	const char *at = bytes.at + 2, *end;

	for (; at < bytes.end - 1; at = end) {
		if (*at != '\\')
			source_error(src, at, "expected an escape such as \\x1f, not %s",
				     source_describe(at));
		end = at + 2;
		while (end < at + 4 && isxdigit((unsigned char)*end))
			end++;
		add_word(list, at, end);
	}
}

/* Take the list that is in brackets or quotes, if there is one. */
static void find_enclosed(const struct source *src, struct glyph_list *list)
{
	enum kind last = END;
	struct token token;

	for (token = token_from(src, src->text); token.kind != END; token = next_token(token)) {
		bool is_call = *token.at == '(' && last == WORD;
		const char *end = token.kind == OPEN && !is_call ? list_end(token) : NULL;

		if ((end || token.kind == BYTES) && list->count)
			source_error(src, token.at, "a second list; give one glyph at a time");
		if (end)
			add_words(src, list, token.end, end);
		else if (token.kind == BYTES)
			add_bytes(src, list, token);
		last = token.kind;
	}
}

/* Return: false if @src has only comments or starts with a dot, as a drawing does. */
bool glyph_list_find(const struct source *src, struct glyph_list *list)
{
	const char *start = skip_blanks(src, src->text), *from = start;
	struct token token;

	if (!*start || *start == '.')
		return false;

	*list = (struct glyph_list){ .in_program = true };
	check_brackets(src);
	find_enclosed(src, list);
	if (list->count) {
		check_strays(src);
		return true;
	}

	for (token = token_from(src, start); token.kind != END; token = next_token(token))
		if (*token.at == '=' && from == start)
			from = token.end;
	list->in_program = from != start;

	if (token_from(src, from).kind != OPEN)
		add_words(src, list, from, NULL);
	if (!list->count)
		source_error(src, skip_blanks(src, from), "expected a list of numbers");

	return true;
}
