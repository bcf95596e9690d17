// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text that scrolls through one row. The controller can only shift all rows
 * together, so each step repaints the row. The refresh keeps the time.
 */

#include <linux/errno.h>
#include <linux/stddef.h>

#include "marquee.h"

#define MARQUEE_GAP	4

/* Count the cells that @bytes take, and store them too if there is a @text. */
static unsigned int textlcd_marquee_spell(const u8 *bytes, unsigned int len, bool utf8, u32 *text)
{
	u32 chars[TEXTLCD_UTF8_MAX], cells[TEXTLCD_MAX_SPLIT], joined;
	unsigned int total = 0, at, count, i, n, k;
	struct textlcd_utf8 dec = { };

	for (at = 0; at <= len; at++) {
		count = at < len ? textlcd_utf8_decode(&dec, bytes[at], utf8, chars) :
				   textlcd_utf8_flush(&dec, chars);

		for (i = 0; i < count; i++) {
			n = textlcd_charset_split(chars[i], cells);
			for (k = 0; text && k < n; k++)
				text[total + k] = cells[k];
			total += n;
			if (n || !text || !total)
				continue;

			joined = textlcd_charset_combine(text[total - 1], chars[i]);
			if (joined)
				text[total - 1] = joined;
		}
	}

	return total;
}

static void textlcd_marquee_paint(struct textlcd_screen *scr, const struct textlcd_tape *tape,
				  unsigned int row)
{
	const struct textlcd_reel *reel = &scr->reels[row];
	bool scrolls = reel->len > scr->geo.cols;
	unsigned int col, i;

	for (col = 0; col < scr->geo.cols; col++) {
		i = scrolls ? (reel->pos + col) % (reel->len + MARQUEE_GAP) : col;
		textlcd_screen_put(scr, row, col, i < reel->len ? tape->text[i] : TEXTLCD_BLANK);
	}
	textlcd_screen_settle(scr);
	if (scrolls)
		scr->marquee_rows |= BIT(row);
}

/**
 * textlcd_marquee_start() - show the beginning of a text in a row
 * @scr: the screen; the row joins its marquee_rows unless the text fits
 * @tape: the row's text store
 * @row: the row
 * @bytes: the text, without controls or escapes
 * @len: its length
 *
 * Return: 0, or -EINVAL if the text is too long.
 */
int textlcd_marquee_start(struct textlcd_screen *scr, struct textlcd_tape *tape,
			  unsigned int row, const u8 *bytes, unsigned int len)
{
	bool utf8 = scr->modes & TEXTLCD_MODE_UTF8;

	if (textlcd_marquee_spell(bytes, len, utf8, NULL) > TEXTLCD_MAX_MARQUEE_CELLS)
		return -EINVAL;

	scr->reels[row].len = textlcd_marquee_spell(bytes, len, utf8, tape->text);
	scr->reels[row].pos = 0;
	textlcd_marquee_paint(scr, tape, row);

	return 0;
}

void textlcd_marquee_step(struct textlcd_screen *scr, const struct textlcd_tape *tape,
			  unsigned int row)
{
	struct textlcd_reel *reel = &scr->reels[row];

	reel->pos = (reel->pos + 1) % (reel->len + MARQUEE_GAP);
	textlcd_marquee_paint(scr, tape, row);
}
