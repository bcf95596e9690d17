/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_TEXT_H
#define TEXTLCD_TEXT_H

#include "marquee.h"

int textlcd_text_marquee(struct textlcd_screen *scr, struct textlcd_marquee_buf *bufs,
			 const struct textlcd_marquee *m);
int textlcd_text_put(struct textlcd_screen *scr, struct textlcd_marquee_buf *bufs,
		     const struct textlcd_text *t);
void textlcd_text_measure(struct textlcd_text *t);

#endif
