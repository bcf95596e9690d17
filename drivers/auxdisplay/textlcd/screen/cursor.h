/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_CURSOR_H
#define TEXTLCD_CURSOR_H

#include "screen.h"

/* For textlcd_cursor_goto(): stay in this row, or in this column. */
#define TEXTLCD_KEEP	(-1)

/* Numbered as the parameter of ECMA-48's ED and EL. */
enum textlcd_erase {
	TEXTLCD_ERASE_AFTER,
	TEXTLCD_ERASE_BEFORE,
	TEXTLCD_ERASE_ALL,
};

struct textlcd_pos textlcd_cursor_get(const struct textlcd_screen *scr);
int textlcd_cursor_set(struct textlcd_screen *scr, s64 row, s64 col, s8 full);
int textlcd_cursor_add(struct textlcd_screen *scr, s64 rows, s64 cols);
void textlcd_cursor_goto(struct textlcd_screen *scr, int row, int col);
void textlcd_cursor_save(struct textlcd_screen *scr);
void textlcd_cursor_restore(struct textlcd_screen *scr);
void textlcd_cursor_move(struct textlcd_screen *scr, int rows, int cols);
void textlcd_cursor_sideways(struct textlcd_screen *scr, bool right);
void textlcd_cursor_return(struct textlcd_screen *scr);
void textlcd_cursor_carriage_return(struct textlcd_screen *scr, bool repeated);
void textlcd_cursor_newline(struct textlcd_screen *scr, bool after_return);
int textlcd_cursor_print(struct textlcd_screen *scr, u32 ch);
unsigned int textlcd_cursor_print_ascii(struct textlcd_screen *scr, const u8 *bytes, size_t len);
void textlcd_cursor_repeat(struct textlcd_screen *scr, u32 ch, unsigned int count);
void textlcd_cursor_insert(struct textlcd_screen *scr, int count);
void textlcd_cursor_scroll(struct textlcd_screen *scr, unsigned int top, unsigned int bottom,
			   int count);
void textlcd_cursor_backspace(struct textlcd_screen *scr);
void textlcd_cursor_kill(struct textlcd_screen *scr);
void textlcd_cursor_erase_cells(struct textlcd_screen *scr, unsigned int count);
void textlcd_cursor_erase_row(struct textlcd_screen *scr, enum textlcd_erase part);
void textlcd_cursor_erase_screen(struct textlcd_screen *scr, enum textlcd_erase part);

#endif
