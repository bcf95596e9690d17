// SPDX-License-Identifier: GPL-2.0-only
/* The command that lays text out in rows, and shows them all at once. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "args.h"
#include "decode.h"
#include "device.h"
#include "fail.h"
#include "marquee.h"
#include "place.h"
#include "show.h"

#define KANA_VOICED_MARK	0x3099
#define KANA_SEMI_VOICED_MARK	0x309a

struct page {
	const char *name;
	enum align align;
	bool wrap, scroll;
	struct text text;
	unsigned int before[TEXT_MAX + 1];	/* the cells before each character */
	size_t at;				/* the first that has no row yet */
	unsigned int line;			/* and its line */
	struct textlcd_text out;
};

/* Only the driver knows how many cells a character takes. */
static void measure(struct page *page)
{
	const struct text *text = &page->text;
	size_t done = 0, i;

	while (done < text->len) {
		struct textlcd_text query = { .flags = TEXTLCD_TEXT_MEASURE };
		__u16 last_byte[TEXT_MAX];

		for (i = done; i < text->len && query.len + UTF8_MAX <= sizeof(query.text); i++) {
			query.len += encode_utf8(text->chars[i], query.text + query.len);
			last_byte[i] = query.len - 1;
		}
		device_query(TEXTLCD_PUT_TEXT, &query);
		for (; done < i; done++)
			page->before[done + 1] = page->before[done] + query.text[last_byte[done]];
	}
}

static unsigned int width(const struct page *page, size_t end)
{
	return page->before[end] - page->before[page->at];
}

static void skip_spaces(struct page *page, size_t end)
{
	while (page->at < end && page->text.chars[page->at] == ' ')
		page->at++;
}

/* Return: @end, moved back over blanks. */
static size_t trim_end(const struct page *page, size_t end)
{
	const __u32 *chars = page->text.chars;

	while (end > page->at && (chars[end - 1] == ' ' || chars[end - 1] == '\n'))
		end--;

	return end;
}

/* Return: the end of the characters that fit @cells, at least one. The text must be wider. */
static size_t fit_chars(const struct page *page, unsigned int cells)
{
	const __u32 *chars = page->text.chars;
	size_t end = page->at + 1;

	while (width(page, end) <= cells && width(page, end + 1) <= cells)
		end++;

	/* These marks have a cell of their own, but belong to the kana before them. */
	if (end > page->at + 1 &&
	    (chars[end] == KANA_VOICED_MARK || chars[end] == KANA_SEMI_VOICED_MARK))
		end--;

	return end;
}

/* Return: the end of the words that fit a row, or of the part of a longer word that does. */
static size_t fit_words(const struct page *page)
{
	size_t most = fit_chars(page, page->out.cols), end = most;

	if (most == page->text.len)
		return most;
	while (end > page->at && page->text.chars[end] != ' ')
		end--;
	end = trim_end(page, end);

	return end > page->at ? end : most;
}

static void append_char(struct page *page, __u32 ch)
{
	struct textlcd_text *out = &page->out;
	__u8 bytes[UTF8_MAX];
	size_t len = encode_utf8(ch, bytes);

	if (len > sizeof(out->text) - out->len)
		fail(EXIT_FAILURE, "%s: the rows take more than %zu bytes as UTF-8", page->name,
		     sizeof(out->text));
	memcpy(out->text + out->len, bytes, len);
	out->len += len;
}

static void append_row(struct page *page, size_t end)
{
	int spare = (int)page->out.cols - (int)width(page, end), i;

	for (i = 0; i < spare * (int)page->align / 2; i++)
		append_char(page, ' ');
	while (page->at < end)
		append_char(page, page->text.chars[page->at++]);
	append_char(page, '\n');
}

static void lay_out_row(struct page *page, bool last)
{
	unsigned int room = page->scroll ? TEXTLCD_MAX_MARQUEE_CELLS : page->out.cols;
	size_t line_end = page->at, end;

	while (line_end < page->text.len && page->text.chars[line_end] != '\n')
		line_end++;
	end = trim_end(page, line_end);
	if (page->align != ALIGN_LEFT)
		skip_spaces(page, end);

	if (page->wrap && !last && width(page, end) > page->out.cols) {
		append_row(page, fit_words(page));
		skip_spaces(page, end);
		if (page->at < end)
			return;
	} else if (width(page, end) > room) {
		warnx("%s: line %u is cut off: %s %u cells%s", page->name, page->line,
		      page->scroll ? "a row scrolls" : "a row has", room,
		      page->scroll ? "" : "; see --scroll");
		append_row(page, fit_chars(page, room));
	} else {
		append_row(page, end);
	}
	page->at = line_end + 1;
	page->line++;
}

void cmd_show(char **args)
{
	struct page page = { .line = 1, .out.flags = TEXTLCD_TEXT_UNSHIFT };
	struct textlcd_text *out = &page.out;
	const char *row = NULL, *value;
	struct textlcd_info info;
	struct input in;
	unsigned int i;

	for (;;) {
		if (take_option(&args, "--align", &value))
			page.align = parse_align(value);
		else if (take_option(&args, "--wrap", NULL))
			page.wrap = true;
		else if (take_option(&args, "--scroll", NULL))
			page.scroll = true;
		else if (!take_option(&args, "--row", &row))
			break;
	}
	if (args[0] && (args[1] || !strncmp(args[0], "--", 2)))
		usage_error();

	info = device_info();
	out->row = row ? parse_number("row", row, 0, info.rows - 1) : 0;
	out->rows = row ? 1 : info.rows;
	out->cols = info.cols;
	out->step_ms = page.scroll ? DEFAULT_STEP_MS : 0;

	input_open(&in, args[0] ? args[0] : "-");
	page.name = in.name;
	decode_text(&in, &page.text);
	page.text.len = trim_end(&page, page.text.len);
	measure(&page);

	for (i = 0; i < out->rows && page.at < page.text.len; i++)
		lay_out_row(&page, i + 1 == out->rows);
	if (page.at < page.text.len)
		warnx("%s: no row is left for line %u and what follows", page.name, page.line);
	device_change(TEXTLCD_PUT_TEXT, out, NULL);
}
