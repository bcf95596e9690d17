/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_ESCAPE_ECMA48_H
#define TEXTLCD_ESCAPE_ECMA48_H

#include "screen/screen.h"
#include "sequence.h"

void textlcd_ecma48_esc(struct textlcd_screen *scr, const struct textlcd_sequence *seq, u8 final);
void textlcd_ecma48_csi(struct textlcd_screen *scr, const struct textlcd_sequence *seq, u8 final);

#endif
