/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include <linux/types.h>
#include <uapi/linux/textlcd.h>

#include "charset/charset.h"
#include "cgram.h"
#include "geometry.h"

#define TEXTLCD_ALL_MODES	((TEXTLCD_MODE_TWO_LINES << 1) - 1)
#define TEXTLCD_BLANK		(TEXTLCD_RAW | ' ')

/* What the screen asks of whoever shows it. */
#define TEXTLCD_EVENT_CLEARED	BIT(0)	/* a redraw is likely to follow */
#define TEXTLCD_EVENT_FLASH	BIT(1)	/* light the backlight for a while */
#define TEXTLCD_EVENT_REINIT	BIT(2)	/* initialise the controller afresh */
#define TEXTLCD_EVENT_WIPED	BIT(3)	/* with CLEARED: there was something to clear */

/**
 * struct textlcd_pos - where the next character goes
 * @row: may lie below the display, where text is dropped
 * @col: may lie beyond the margin, likewise
 * @full: the cell at the margin has been written, and the cursor rests on it
 */
struct textlcd_pos {
	u8 row;
	u8 col;
	bool full;
};

/**
 * struct textlcd_screen - the picture that programs want
 * @geo: the panel's shape
 * @rom: its character ROM
 * @default_modes: what a reset returns to
 * @modes: TEXTLCD_MODE_*
 * @events: TEXTLCD_EVENT_*, until the owner takes them
 * @pos: the cursor
 * @saved: the cursor as saved by an escape sequence
 * @scroll_due: a newline in the last row has yet to scroll. Waiting for the
 *	next line keeps the last row of a small display in use.
 * @shift: the column at the left edge
 * @marquee_rows: mask of the rows that scroll; writing to a row clears its bit
 * @wiped: for each row, the column after the last character that clears have
 *	taken and no redraw has reached; or 0
 * @slots_stale: textlcd_screen_settle() has work to do
 * @cgram: the glyph slots
 * @cells: by cell index
 *
 * Nothing that works on a screen does I/O, allocates or locks.
 */
struct textlcd_screen {
	struct textlcd_geometry geo;
	enum textlcd_rom rom;
	u32 default_modes;
	u32 modes;
	u32 events;
	struct textlcd_pos pos;
	struct textlcd_pos saved;
	bool scroll_due;
	u8 shift;
	u8 marquee_rows;
	u8 wiped[TEXTLCD_MAX_ROWS];
	bool slots_stale;
	struct textlcd_cgram cgram;
	struct textlcd_cell cells[TEXTLCD_MAX_CELLS];
};

/* The controller ignores F while N is set. */
static inline bool textlcd_is_tall(u32 modes)
{
	return (modes & TEXTLCD_MODE_FONT_5X10) && !(modes & TEXTLCD_MODE_TWO_LINES);
}

/* Return: the length of a line of RAM, which the display shift rotates. */
static inline unsigned int textlcd_shift_period(u32 modes)
{
	return modes & TEXTLCD_MODE_TWO_LINES ? TEXTLCD_LINE_SIZE : TEXTLCD_DDRAM_SIZE;
}

/* Return: the column of the next character, counting one past a full row. */
static inline unsigned int textlcd_screen_column(const struct textlcd_screen *scr)
{
	return scr->pos.col + (scr->pos.full && !(scr->modes & TEXTLCD_MODE_RTL));
}

void textlcd_screen_init(struct textlcd_screen *scr, const struct textlcd_geometry *geo,
			 enum textlcd_rom rom, u32 modes);
void textlcd_screen_reset(struct textlcd_screen *scr);
void textlcd_screen_set_modes(struct textlcd_screen *scr, u32 mask, u32 flags);
void textlcd_screen_shift(struct textlcd_screen *scr, int steps);
void textlcd_screen_define(struct textlcd_screen *scr, unsigned int slot, const u8 *rows,
			   unsigned int count);
void textlcd_screen_settle(struct textlcd_screen *scr);

int textlcd_screen_put(struct textlcd_screen *scr, unsigned int row, unsigned int col, u32 ch);
void textlcd_screen_blank(struct textlcd_screen *scr, unsigned int row, unsigned int from,
			  unsigned int to);
void textlcd_screen_wipe(struct textlcd_screen *scr, unsigned int row, unsigned int from,
			 unsigned int to);
bool textlcd_screen_awaits_redraw(const struct textlcd_screen *scr);
void textlcd_screen_end_redraw(struct textlcd_screen *scr);
void textlcd_screen_home(struct textlcd_screen *scr);
void textlcd_screen_clear(struct textlcd_screen *scr);

#endif
