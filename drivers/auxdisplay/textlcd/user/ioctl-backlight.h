/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_IOCTL_BACKLIGHT_H
#define TEXTLCD_IOCTL_BACKLIGHT_H

struct textlcd;

int textlcd_get_backlight(struct textlcd *lcd, void *arg);
int textlcd_set_backlight(struct textlcd *lcd, void *arg);
int textlcd_light_for(struct textlcd *lcd, void *arg);
int textlcd_get_timeout(struct textlcd *lcd, void *arg);
int textlcd_set_timeout(struct textlcd *lcd, void *arg);

#endif
