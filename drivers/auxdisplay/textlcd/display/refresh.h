/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_REFRESH_H
#define TEXTLCD_REFRESH_H

#include <linux/types.h>

struct textlcd;
struct textlcd_config;
struct textlcd_dusk;
struct textlcd_glass;
struct textlcd_light;
struct textlcd_refresh;

/**
 * struct textlcd_health - how a display has fared
 * @repair_ms: time between repairs, or 0
 * @repairs: times that everything was rewritten
 * @bus_errors: passes that failed
 * @error: result of the latest pass; if it failed, the glass is behind
 */
struct textlcd_health {
	unsigned int repair_ms;
	unsigned int repairs;
	unsigned int bus_errors;
	int error;
};

int textlcd_refresh_create_queue(void);
void textlcd_refresh_destroy_queue(void);

struct textlcd_refresh *textlcd_refresh_create(struct textlcd *lcd, struct textlcd_glass *glass,
					       const struct textlcd_light *light,
					       const struct textlcd_config *config);
void textlcd_refresh_start(struct textlcd_refresh *r);
void textlcd_refresh_stop(struct textlcd_refresh *r, u32 off);
int textlcd_refresh_sync(struct textlcd_refresh *r);

/* These are called with the display's lock. */
void textlcd_refresh_before_edit(struct textlcd_refresh *r);
void textlcd_refresh_after_edit(struct textlcd_refresh *r);
void textlcd_refresh_set_repair(struct textlcd_refresh *r, unsigned int ms);
struct textlcd_dusk *textlcd_refresh_dusk(struct textlcd_refresh *r);
void textlcd_refresh_time_marquees(struct textlcd_refresh *r, unsigned int rows);
struct textlcd_health textlcd_refresh_health(const struct textlcd_refresh *r);

#endif
