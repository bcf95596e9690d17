// SPDX-License-Identifier: GPL-2.0-only
/*
 * Editing at the cursor, as on a terminal: margins, wrap and scroll.
 *
 * Entry direction and auto-shift happen here too. The controller itself always
 * increments and never shifts, so the refresh may write cells in any order.
 */

#include <linux/errno.h>
#include <linux/kernel.h>

#include "cursor.h"
#include "edit.h"

#define MAX_POSITION	0xff

static bool textlcd_is_rtl(const struct textlcd_screen *scr)
{
	return scr->modes & TEXTLCD_MODE_RTL;
}

/* Return: the column of the next character, counting one past a full row. */
static unsigned int textlcd_cursor_column(const struct textlcd_screen *scr)
{
	return scr->pos.col + (scr->pos.full > 0 && !textlcd_is_rtl(scr));
}

static unsigned int textlcd_first_column(const struct textlcd_screen *scr)
{
	return textlcd_is_rtl(scr) ? scr->geo.cols - 1 : 0;
}

static bool textlcd_is_past_margin(const struct textlcd_screen *scr, struct textlcd_pos pos)
{
	return pos.full || pos.col >= textlcd_screen_margin(scr);
}

/* Return: whether the next character starts a new row. */
static bool textlcd_wrap_is_due(const struct textlcd_screen *scr)
{
	return (scr->modes & TEXTLCD_MODE_WRAP) &&
	       textlcd_is_past_margin(scr, textlcd_screen_cursor(scr));
}

static bool textlcd_next_row_scrolls(const struct textlcd_screen *scr)
{
	return scr->pos.row + 1U >= scr->geo.rows && (scr->modes & TEXTLCD_MODE_SCROLL);
}

static struct textlcd_pos textlcd_next_row(const struct textlcd_screen *scr)
{
	u32 rows = scr->geo.rows;

	return (struct textlcd_pos){
		.row = textlcd_next_row_scrolls(scr) ? rows - 1 : (scr->pos.row + 1) % rows,
		.col = textlcd_first_column(scr),
	};
}

static void textlcd_cursor_next_row(struct textlcd_screen *scr)
{
	if (textlcd_next_row_scrolls(scr))
		scr->scroll_due = true;
	scr->pos = textlcd_next_row(scr);
}

static void textlcd_scroll_if_due(struct textlcd_screen *scr)
{
	if (scr->scroll_due)
		textlcd_edit_scroll(scr, 0, scr->geo.rows, -1);
	scr->scroll_due = false;
}

/* The position may be off the display. Giving a row cancels a pending scroll. */
void textlcd_cursor_goto(struct textlcd_screen *scr, int row, int col)
{
	if (col == TEXTLCD_KEEP)
		col = textlcd_cursor_column(scr);
	if (row == TEXTLCD_KEEP)
		row = scr->pos.row;
	else
		scr->scroll_due = false;
	scr->pos = (struct textlcd_pos){ min(row, MAX_POSITION), min(col, MAX_POSITION) };
}

static bool textlcd_cursor_reaches(const struct textlcd_screen *scr, s64 row, s64 col)
{
	return row >= 0 && row < scr->geo.rows && col >= 0 && col < scr->geo.line_cols;
}

/*
 * Return: where the next character goes, or else the nearest addressable cell.
 * It is full only if that is the last cell of a full row.
 */
struct textlcd_pos textlcd_cursor_get(const struct textlcd_screen *scr)
{
	struct textlcd_pos pos = textlcd_wrap_is_due(scr) ? textlcd_next_row(scr) :
							    textlcd_screen_cursor(scr);
	int next = pos.col + pos.full, col = clamp_t(int, next, 0, scr->geo.line_cols - 1);

	return (struct textlcd_pos){ min_t(u32, pos.row, scr->geo.rows - 1), col,
				     col == next ? 0 : pos.full };
}

/* Return: 0, or -EINVAL if there is no such cell. */
int textlcd_cursor_set(struct textlcd_screen *scr, s64 row, s64 col, s8 full)
{
	if (!textlcd_cursor_reaches(scr, row, col))
		return -EINVAL;

	textlcd_cursor_goto(scr, row, col);
	scr->pos.full = full;

	return 0;
}

/* Move from textlcd_cursor_get(). Return: 0, or -EINVAL if there is no such place. */
int textlcd_cursor_add(struct textlcd_screen *scr, s64 rows, s64 cols)
{
	struct textlcd_pos from = textlcd_cursor_get(scr);
	struct textlcd_pos pos = textlcd_screen_cursor(scr);
	bool wraps = textlcd_wrap_is_due(scr);

	/* Straight up or down from a full row is the last cell of the other. */
	if (rows && !cols && pos.full && !wraps)
		from.col = pos.col;
	if (!textlcd_cursor_reaches(scr, from.row + rows, from.col + cols))
		return -EINVAL;

	if (wraps)
		textlcd_cursor_next_row(scr);
	textlcd_scroll_if_due(scr);

	return textlcd_cursor_set(scr, from.row + rows, from.col + cols, 0);
}

/* A pending scroll happens first, because the saved position is in the new row. */
void textlcd_cursor_save(struct textlcd_screen *scr)
{
	textlcd_scroll_if_due(scr);
	scr->saved = scr->pos;
	scr->saved.returned = false;
}

void textlcd_cursor_restore(struct textlcd_screen *scr)
{
	scr->pos = scr->saved;
	scr->scroll_due = false;
}

/* Stops at the edges. */
void textlcd_cursor_move(struct textlcd_screen *scr, int rows, int cols)
{
	int last_row = scr->geo.rows - 1;
	int last_col = textlcd_screen_margin(scr) - 1;

	textlcd_scroll_if_due(scr);
	textlcd_cursor_goto(scr, clamp(scr->pos.row + rows, 0, last_row),
			    clamp(textlcd_screen_cursor(scr).col + cols, 0, last_col));
}

/* Move one column. The cursor may end just past the margin. */
void textlcd_cursor_sideways(struct textlcd_screen *scr, bool right)
{
	unsigned int col = textlcd_cursor_column(scr);

	if (right && col < textlcd_screen_margin(scr))
		textlcd_cursor_goto(scr, TEXTLCD_KEEP, col + 1);
	else if (!right && col)
		textlcd_cursor_goto(scr, TEXTLCD_KEEP, col - 1);
}

void textlcd_cursor_return(struct textlcd_screen *scr)
{
	textlcd_cursor_goto(scr, TEXTLCD_KEEP, textlcd_first_column(scr));
}

/* @repeated: the writer's last byte was a carriage return too. */
void textlcd_cursor_carriage_return(struct textlcd_screen *scr, bool repeated)
{
	if (!repeated || !scr->pos.returned)
		scr->before_return = scr->pos;
	textlcd_cursor_return(scr);
	scr->pos.returned = true;
}

/* Blank what further text in this row would cover. */
void textlcd_cursor_kill(struct textlcd_screen *scr)
{
	struct textlcd_pos pos = textlcd_screen_cursor(scr);

	textlcd_scroll_if_due(scr);
	if (pos.full)
		return;

	if (textlcd_is_rtl(scr))
		textlcd_screen_blank(scr, pos.row, 0, pos.col + 1);
	else
		textlcd_screen_blank(scr, pos.row, pos.col, textlcd_screen_margin(scr));
}

/* After a carriage return, blank from where the text ended, unless the cursor has moved since. */
void textlcd_cursor_newline(struct textlcd_screen *scr, bool after_return)
{
	if (after_return && scr->pos.returned)
		scr->pos = scr->before_return;
	textlcd_cursor_kill(scr);
	textlcd_cursor_next_row(scr);
}

/* Put the cursor after a character in column @col. */
static void textlcd_cursor_advance(struct textlcd_screen *scr, unsigned int col)
{
	int dir = textlcd_screen_direction(scr);
	bool full = dir > 0 ? col + 1 == textlcd_screen_margin(scr) : !col;

	scr->pos.col = full ? col : col + dir;
	scr->pos.full = full ? dir : 0;
	scr->pos.returned = false;
}

/* Return: the index of the cell written, or -ERANGE if @ch was dropped. */
int textlcd_cursor_print(struct textlcd_screen *scr, u32 ch)
{
	struct textlcd_pos pos = textlcd_screen_cursor(scr);

	if (textlcd_is_past_margin(scr, pos)) {
		if (!(scr->modes & TEXTLCD_MODE_WRAP))
			return -ERANGE;
		textlcd_cursor_next_row(scr);
		pos = scr->pos;
	}
	textlcd_scroll_if_due(scr);

	textlcd_cursor_advance(scr, pos.col);
	if (scr->modes & TEXTLCD_MODE_AUTOSHIFT)
		textlcd_screen_shift(scr, textlcd_screen_direction(scr));

	return textlcd_screen_put(scr, pos.row, pos.col, ch);
}

/*
 * As textlcd_cursor_print() for the printable ASCII at the start of @bytes, as far as
 * nothing wraps, scrolls or shifts. Return: the number of bytes printed, which may be 0.
 */
unsigned int textlcd_cursor_print_ascii(struct textlcd_screen *scr, const u8 *bytes, size_t len)
{
	unsigned int margin = textlcd_screen_margin(scr), count = 0;
	struct textlcd_pos *pos = &scr->pos;

	if (pos->full || pos->row >= scr->geo.rows || scr->scroll_due || scr->geo.split ||
	    (scr->modes & (TEXTLCD_MODE_RTL | TEXTLCD_MODE_AUTOSHIFT)))
		return 0;

	while (count < len && pos->col + count < margin && bytes[count] >= ' ' &&
	       bytes[count] <= '~')
		count++;
	if (!count)
		return 0;

	textlcd_screen_put_run(scr, pos->row, pos->col, bytes, count,
			       scr->modes & TEXTLCD_MODE_UTF8 ? 0 : TEXTLCD_RAW);
	textlcd_cursor_advance(scr, pos->col + count - 1);

	return count;
}

/* Print @ch @count times, at least once, but not beyond the end of the row. */
void textlcd_cursor_repeat(struct textlcd_screen *scr, u32 ch, unsigned int count)
{
	struct textlcd_pos pos = textlcd_screen_cursor(scr);
	unsigned int from = pos.col, i;
	bool rtl = textlcd_is_rtl(scr);

	if (textlcd_is_past_margin(scr, pos) || pos.row >= scr->geo.rows)
		return;

	count = min(count, rtl ? from + 1 : textlcd_screen_margin(scr) - from);
	if (rtl)
		from -= count - 1;

	textlcd_scroll_if_due(scr);
	for (i = 0; i < count; i++)
		textlcd_screen_put(scr, pos.row, from + i, ch);
	textlcd_cursor_advance(scr, rtl ? from : from + count - 1);
	if (scr->modes & TEXTLCD_MODE_AUTOSHIFT)
		textlcd_screen_shift(scr, rtl ? -count : count);
}

/* Insert @count blanks, or delete cells if it is negative. The cursor stays. */
void textlcd_cursor_insert(struct textlcd_screen *scr, int count)
{
	unsigned int col = textlcd_cursor_column(scr);

	textlcd_scroll_if_due(scr);
	if (scr->pos.row < scr->geo.rows && col < textlcd_screen_margin(scr))
		textlcd_edit_slide(scr, scr->pos.row, col, count);
}

/* As textlcd_edit_scroll(), after any scroll that is due. The cursor stays. */
void textlcd_cursor_scroll(struct textlcd_screen *scr, unsigned int top, unsigned int bottom,
			   int count)
{
	textlcd_scroll_if_due(scr);
	textlcd_edit_scroll(scr, top, bottom, count);
}

/* At the start of a row this blanks the cell under the cursor. */
void textlcd_cursor_backspace(struct textlcd_screen *scr)
{
	struct textlcd_pos pos = textlcd_screen_cursor(scr);
	unsigned int margin = textlcd_screen_margin(scr);

	textlcd_scroll_if_due(scr);
	if (!pos.full && (textlcd_is_rtl(scr) ? pos.col < margin - 1 : pos.col > 0))
		pos.col -= textlcd_screen_direction(scr);

	textlcd_cursor_goto(scr, TEXTLCD_KEEP, pos.col);
	if (pos.col < margin)
		textlcd_screen_put(scr, pos.row, pos.col, TEXTLCD_BLANK);
}

void textlcd_cursor_erase_cells(struct textlcd_screen *scr, unsigned int count)
{
	unsigned int col = textlcd_cursor_column(scr);

	textlcd_scroll_if_due(scr);
	textlcd_screen_blank(scr, scr->pos.row, col, col + count);
}

static unsigned int textlcd_erase_from(const struct textlcd_screen *scr, enum textlcd_erase part)
{
	return part == TEXTLCD_ERASE_AFTER ? textlcd_cursor_column(scr) : 0;
}

static unsigned int textlcd_erase_to(const struct textlcd_screen *scr, enum textlcd_erase part)
{
	if (part == TEXTLCD_ERASE_BEFORE)
		return textlcd_screen_cursor(scr).col + 1;

	return scr->geo.line_cols;
}

void textlcd_cursor_erase_row(struct textlcd_screen *scr, enum textlcd_erase part)
{
	textlcd_scroll_if_due(scr);
	textlcd_screen_blank(scr, scr->pos.row, textlcd_erase_from(scr, part),
			     textlcd_erase_to(scr, part));
}

/* Erasing all of it also homes the cursor, as in the hd44780 driver. */
void textlcd_cursor_erase_screen(struct textlcd_screen *scr, enum textlcd_erase part)
{
	bool after = part == TEXTLCD_ERASE_AFTER;
	unsigned int row;

	if (part == TEXTLCD_ERASE_ALL) {
		textlcd_screen_clear(scr);
		return;
	}

	textlcd_scroll_if_due(scr);
	textlcd_screen_clear_cols(scr, scr->pos.row, textlcd_erase_from(scr, part),
				  textlcd_erase_to(scr, part));
	for (row = 0; row < scr->geo.rows; row++)
		if (after ? row > scr->pos.row : row < scr->pos.row)
			textlcd_screen_clear_cols(scr, row, 0, scr->geo.line_cols);
}
