/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_EDIT_H
#define TEXTLCD_EDIT_H

#include "screen.h"

void textlcd_edit_slide(struct textlcd_screen *scr, unsigned int row, unsigned int col, int count);
void textlcd_edit_scroll(struct textlcd_screen *scr, unsigned int top, unsigned int bottom,
			 int count);

#endif
