/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/atomic.h>
#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>

#include "screen/marquee.h"
#include "screen/screen.h"
#include "light-timer.h"
#include "light.h"
#include "notice.h"
#include "refresh.h"

struct textlcd_config;

/**
 * struct textlcd_facts - what a display is, for programs to ask
 * @controller: the controller's name
 * @label: the display's name in the device tree, or ""
 * @bus: its wiring
 * @max_contrast: the highest contrast, or 0 if there is no such setting
 * @readable: the controller is wired to be read
 * @has_backlight: the backlight can be switched
 */
struct textlcd_facts {
	const char *controller;
	const char *label;
	enum textlcd_bus_type bus;
	unsigned int max_contrast;
	bool readable;
	bool has_backlight;
};

/**
 * struct textlcd - what programs and the worker share of one display
 * @ref: held by the bound device and by each open file
 * @dev: the bound device; not to be used once @gone is set
 * @facts: likewise
 * @glass: its controllers, which only a pass uses; managed by @dev
 * @name: that of its character device
 * @wq: runs the work of @refresh and @light
 * @writers: files open for writing
 * @utf8_notice: limits the complaints about text that is not UTF-8
 * @light: its backlight, unless that is on the controllers' bus
 * @lock: guards the fields below it. It is never held across bus I/O, which is why
 *	write() does not wait.
 * @gone: the device has been unbound or shut down
 * @banner: the boot banner is up
 * @farewell: for the end; its messages are from kmalloc()
 * @screen: the wanted picture
 * @tapes: each row's marquee text
 * @light_timer: the timeout and the timed light
 * @refresh: the worker
 */
struct textlcd {
	struct kref ref;
	struct device *dev;
	struct textlcd_facts facts;
	struct textlcd_glass *glass;
	char name[16];
	struct workqueue_struct *wq;
	atomic_t writers;
	struct ratelimit_state utf8_notice;
	struct textlcd_light light;

	struct mutex lock;	/* see above */
	bool gone;
	bool banner;
	struct textlcd_farewell farewell;
	struct textlcd_screen screen;
	struct textlcd_tape *tapes;
	struct textlcd_light_timer light_timer;
	struct textlcd_refresh refresh;
};

struct textlcd *devm_textlcd_create(struct device *dev, struct textlcd_bus *bus,
				    const struct textlcd_config *config,
				    struct workqueue_struct *wq);
void textlcd_get(struct textlcd *lcd);
void textlcd_put(struct textlcd *lcd);
void textlcd_retire(struct textlcd *lcd, u32 off);
void textlcd_say_farewell(struct textlcd *lcd);

int textlcd_lock(struct textlcd *lcd);
int textlcd_edit(struct textlcd *lcd);
void textlcd_commit(struct textlcd *lcd);
void textlcd_unlock(struct textlcd *lcd);

int textlcd_set_mode(struct textlcd *lcd, u32 mode, bool on);
bool textlcd_get_mode(struct textlcd *lcd, u32 mode);
void textlcd_end_banner(struct textlcd *lcd);

#endif
