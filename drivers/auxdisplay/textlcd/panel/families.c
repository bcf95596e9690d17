// SPDX-License-Identifier: GPL-2.0-only
/* What each design of controller has to be sent before it shows anything. */

#include "families.h"
#include "instructions.h"

/* Hitachi's "Initializing by instruction", with waits that cover the clones too. */
#define T_POWER_ON_MS		50
#define T_FIRST_SYNC_US		4100
#define T_SECOND_SYNC_US	100
#define T_COLD_CLEAR_US		10000

#define NIBBLE		TEXTLCD_WORD_HALF
#define SYNC		(NIBBLE | HD44780_FUNCTION_DL)
#define FUNCTION	TEXTLCD_WITH_FUNCTION
#define NARROW		TEXTLCD_IF_NARROW
#define LIVE_LINES	(NARROW | TEXTLCD_IF_TWO_LINES | TEXTLCD_IF_WARM)

static const struct textlcd_step textlcd_hitachi_sync[] = {
	/*
	 * A healthy 4-bit controller would take the first two strobes below as
	 * 0x33, and drop its second line for a moment. So go to 8 bits by an
	 * ordinary instruction first. In any other state this does no harm.
	 */
	{ SYNC, FUNCTION, LIVE_LINES, .may_be_home = true, .wait_us = T_FIRST_SYNC_US },
	{ NIBBLE | HD44780_FUNCTION_N << 4, .when = LIVE_LINES },
	/*
	 * Three strobes reach 8-bit mode from any state. If half a byte was
	 * pending, the first may complete a Return Home.
	 */
	{ SYNC, FUNCTION, .may_be_home = true, .wait_us = T_FIRST_SYNC_US },
	{ SYNC, FUNCTION, .wait_us = T_SECOND_SYNC_US },
	{ SYNC, FUNCTION },
	{ NIBBLE, FUNCTION, NARROW },
	{ }
};

static const struct textlcd_step textlcd_hitachi_start[] = {
	{ 0, FUNCTION },
	{ HD44780_CONTROL },
	{ HD44780_CLEAR, .wait_us = T_COLD_CLEAR_US },
	{ HD44780_ENTRY | HD44780_ENTRY_ID },
	{ HD44780_SET_DDRAM },
	{ }
};

static const struct textlcd_step textlcd_hitachi_resync[] = {
	{ 0, FUNCTION },
	{ HD44780_HOME },
	{ HD44780_ENTRY | HD44780_ENTRY_ID },
	{ HD44780_SET_DDRAM },
	{ }
};

static const struct textlcd_step textlcd_hitachi_settings[] = {
	{ 0, FUNCTION },
	{ HD44780_ENTRY | HD44780_ENTRY_ID },
	{ HD44780_HOME },
	{ }
};

const struct textlcd_family textlcd_hitachi_family = {
	.power_on_ms = T_POWER_ON_MS,
	.sync = textlcd_hitachi_sync,
	.start = textlcd_hitachi_start,
	.resync = textlcd_hitachi_resync,
	.settings = textlcd_hitachi_settings,
};

/* Serial framing cannot slip, and the bus has 8 bits for good. */
const struct textlcd_family textlcd_serial_family = {
	.power_on_ms = T_POWER_ON_MS,
	.start = textlcd_hitachi_start,
	.resync = textlcd_hitachi_resync,
	.settings = textlcd_hitachi_settings,
};
