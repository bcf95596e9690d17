/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_NOTICE_H
#define TEXTLCD_NOTICE_H

#include <linux/types.h>

struct textlcd_screen;

#define TEXTLCD_MAX_NOTICE	255

enum textlcd_shutdown {
	TEXTLCD_SHUTDOWN_KEEP,
	TEXTLCD_SHUTDOWN_BLANK,
	TEXTLCD_SHUTDOWN_MESSAGE,
	TEXTLCD_SHUTDOWN_CHOICES
};

enum textlcd_ending {
	TEXTLCD_POWEROFF,
	TEXTLCD_REBOOT,
	TEXTLCD_ENDINGS
};

/**
 * struct textlcd_farewell - what is left on the glass when the system goes down
 * @choice: the picture, nothing, or a message
 * @messages: for each way of going down
 */
struct textlcd_farewell {
	enum textlcd_shutdown choice;
	const char *messages[TEXTLCD_ENDINGS];
};

extern const char *const textlcd_shutdown_names[TEXTLCD_SHUTDOWN_CHOICES];

bool textlcd_notice_valid(const char *text, size_t len);
void textlcd_notice_banner(struct textlcd_screen *scr, const char *text);
void textlcd_notice_farewell(struct textlcd_screen *scr, const struct textlcd_farewell *farewell);

#endif
