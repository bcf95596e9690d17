/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_ESCAPE_CHARLCD_H
#define TEXTLCD_ESCAPE_CHARLCD_H

#include "screen/screen.h"

bool textlcd_charlcd_run(struct textlcd_screen *scr, const u8 *text, unsigned int len);

#endif
