/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_CONFIG_H
#define TEXTLCD_CONFIG_H

#include "panel/bus.h"
#include "panel/glass.h"
#include "message.h"

#define TEXTLCD_MIN_REPAIR_MS	100
#define TEXTLCD_MAX_REPAIR_MS	3600000

/**
 * struct textlcd_config - a display's properties, with defaults filled in
 * @panel: what the module is
 * @contrast: the initial contrast
 * @repair_ms: time between repairs, or 0
 * @monitor: check for a loss of power or a slipped nibble, where the bus can
 * @utf8: text starts out as UTF-8
 * @label: its name, or ""
 * @timeout_ms: an unchanged picture goes dark after so long, or 0
 * @banner: the boot message, or NULL for the kernel's release
 * @shutdown: what to show at shutdown
 */
struct textlcd_config {
	struct textlcd_panel panel;
	u32 contrast;
	u32 repair_ms;
	bool monitor;
	bool utf8;
	const char *label;
	u32 timeout_ms;
	const char *banner;
	struct textlcd_shutdown_config shutdown;
};

static inline bool textlcd_repair_ms_valid(u32 ms)
{
	return !ms || (ms >= TEXTLCD_MIN_REPAIR_MS && ms <= TEXTLCD_MAX_REPAIR_MS);
}

int textlcd_read_config(struct device *dev, const struct textlcd_bus *bus,
			struct textlcd_config *config);

#endif
