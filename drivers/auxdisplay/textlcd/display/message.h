/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_MESSAGE_H
#define TEXTLCD_MESSAGE_H

#include <linux/types.h>

struct textlcd_screen;

#define TEXTLCD_MAX_MESSAGE	255

enum textlcd_shutdown_action {
	TEXTLCD_SHUTDOWN_KEEP,
	TEXTLCD_SHUTDOWN_BLANK,
	TEXTLCD_SHUTDOWN_MESSAGE,
	TEXTLCD_SHUTDOWN_ACTIONS
};

enum textlcd_shutdown_kind {
	TEXTLCD_POWEROFF,
	TEXTLCD_REBOOT,
	TEXTLCD_SHUTDOWN_KINDS
};

/**
 * struct textlcd_shutdown_config - what is left on the glass when the system goes down
 * @action: keep the picture, blank it, or show a message
 * @messages: the message for each enum textlcd_shutdown_kind
 */
struct textlcd_shutdown_config {
	enum textlcd_shutdown_action action;
	const char *messages[TEXTLCD_SHUTDOWN_KINDS];
};

extern const char *const textlcd_shutdown_names[TEXTLCD_SHUTDOWN_ACTIONS];

bool textlcd_message_valid(const char *text, size_t len);
void textlcd_message_banner(struct textlcd_screen *scr, const char *text);
void textlcd_message_shutdown(struct textlcd_screen *scr,
			      const struct textlcd_shutdown_config *shutdown);

#endif
