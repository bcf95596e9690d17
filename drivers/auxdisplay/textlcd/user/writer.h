/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_WRITER_H
#define TEXTLCD_WRITER_H

#include "display/display.h"

/**
 * struct textlcd_writer - what has been done through one open file; lcd->lock guards it
 * @edited: it has changed the screen, so close() waits for the glass
 * @cleared: it has cleared some of the screen
 * @last_cursor: what TEXTLCD_GET_CURSOR last returned
 */
struct textlcd_writer {
	bool edited;
	bool cleared;
	struct textlcd_pos last_cursor;
};

/* As textlcd_commit(), and record the edit as @writer's. */
static inline void textlcd_writer_commit(struct textlcd_writer *writer, struct textlcd *lcd)
{
	WRITE_ONCE(writer->edited, true);
	if (lcd->screen.events & TEXTLCD_EVENT_CLEARED)
		writer->cleared = true;
	textlcd_commit(lcd);
}

#endif
