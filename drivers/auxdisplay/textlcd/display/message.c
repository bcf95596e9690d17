// SPDX-License-Identifier: GPL-2.0-only
/* The driver's own messages: the banner at boot, and the message at shutdown. */

#include <linux/kernel.h>
#include <linux/utsname.h>

#include "terminal/escape.h"
#include "message.h"

const char *const textlcd_shutdown_names[] = {
	[TEXTLCD_SHUTDOWN_KEEP] = "keep",
	[TEXTLCD_SHUTDOWN_BLANK] = "blank",
	[TEXTLCD_SHUTDOWN_MESSAGE] = "message",
};

/* Return: whether @text is short enough, and has no control byte but newlines. */
bool textlcd_message_valid(const char *text, size_t len)
{
	size_t i;

	if (len > TEXTLCD_MAX_MESSAGE)
		return false;

	for (i = 0; i < len; i++)
		if (((u8)text[i] < ' ' && text[i] != '\n') || text[i] == 0x7f)
			return false;

	return true;
}

/* With @wrap, text goes on in the next row. What is left after the last is dropped. */
static void textlcd_message_print(struct textlcd_screen *scr, const char *text, bool wrap)
{
	struct textlcd_parser parser = { };

	for (; *text; text++) {
		bool last_row = scr->pos.row + 1 == scr->geo.rows;

		if (last_row && *text == '\n')
			break;
		textlcd_screen_set_modes(scr, TEXTLCD_MODE_WRAP,
					 wrap && !last_row ? TEXTLCD_MODE_WRAP : 0);
		textlcd_parse(&parser, scr, text, 1);
	}
	textlcd_screen_set_modes(scr, TEXTLCD_MODE_WRAP, 0);
	textlcd_parse_end(&parser, scr);
}

/* Put @text on a new screen, or the kernel's release if it is NULL. */
void textlcd_message_banner(struct textlcd_screen *scr, const char *text)
{
	if (text) {
		textlcd_message_print(scr, text, true);
	} else {
		textlcd_message_print(scr, "Linux-", false);
		textlcd_message_print(scr, init_utsname()->release, false);
	}
	textlcd_screen_home(scr);
}

void textlcd_message_shutdown(struct textlcd_screen *scr,
			      const struct textlcd_shutdown_config *shutdown)
{
	enum textlcd_shutdown_kind kind = system_state == SYSTEM_RESTART ? TEXTLCD_REBOOT :
								      TEXTLCD_POWEROFF;
	bool message = shutdown->action == TEXTLCD_SHUTDOWN_MESSAGE;

	if (shutdown->action == TEXTLCD_SHUTDOWN_KEEP)
		return;

	textlcd_screen_reset(scr);
	textlcd_screen_set_modes(scr, TEXTLCD_MODE_DISPLAY | TEXTLCD_MODE_BACKLIGHT,
				 message ? TEXTLCD_ALL_MODES : 0);
	if (message)
		textlcd_message_print(scr, shutdown->messages[kind], true);
}
