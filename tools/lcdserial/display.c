// SPDX-License-Identifier: GPL-2.0-only
/* Writes the module's picture to the display, and reopens a display that has gone. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include <linux/textlcd.h>

#include "display.h"

void display_close(struct display *d)
{
	if (d->fd >= 0)
		close(d->fd);
	d->fd = -1;
	d->settings = NO_SETTINGS;
}

static const char *error_text(int error)
{
	switch (error) {
	case ENOENT:
	case ENODEV:
		return "no such display";
	case ENOTTY:
		return "not a textlcd display";
	default:
		return strerror(error);
	}
}

/* Log errno, unless it repeats the last error. Return: false. */
static bool report_and_close(struct display *d)
{
	int error = errno == ENODEV ? ENOENT : errno;

	if (error != d->last_error)
		warnx("%s: %s; still trying", d->path, error_text(error));
	d->last_error = error;
	display_close(d);

	return false;
}

/* Return: whether the display is there and open. If so, @m has its size. */
bool display_open(struct display *d, struct module *m)
{
	struct textlcd_modes modes;
	struct textlcd_info info;

	/* After an unbind the old fd fails for ever, even if the display is bound again. */
	if (d->fd >= 0 && !ioctl(d->fd, TEXTLCD_GET_MODES, &modes))
		return true;

	display_close(d);
	d->fd = open(d->path, O_WRONLY | O_NONBLOCK | O_NOCTTY);
	if (d->fd < 0 || ioctl(d->fd, TEXTLCD_GET_INFO, &info) ||
	    ioctl(d->fd, TEXTLCD_GET_MODES, &modes))
		return report_and_close(d);

	if (d->last_error)
		warnx("%s: found, %ux%u", d->path, info.cols, info.rows);
	d->last_error = 0;
	d->caps = info.caps;
	d->style.rom = info.rom;
	d->style.utf8 = modes.flags & TEXTLCD_MODE_UTF8;
	module_resize(m, info.rows, info.cols);

	return true;
}

/* An unchanged picture is written too, in case another program has written since. */
static bool show_picture(struct display *d, const struct module *m)
{
	struct frame frame;

	frame_draw(&frame, &d->slots, m, &d->style);

	return write(d->fd, frame.bytes, frame.len) >= 0;
}

static bool set_lit(struct display *d, bool lit)
{
	struct textlcd_modes modes = { TEXTLCD_MODE_BACKLIGHT, lit ? TEXTLCD_MODE_BACKLIGHT : 0 };

	return !ioctl(d->fd, TEXTLCD_SET_MODES, &modes);
}

static bool set_level(struct display *d, int level)
{
	struct textlcd_backlight light = { .mask = TEXTLCD_BACKLIGHT_LEVEL, .level = level };

	return !(d->caps & TEXTLCD_CAP_DIM) || !ioctl(d->fd, TEXTLCD_SET_BACKLIGHT, &light);
}

/* The protocol has no errors, so a light that cannot mix gets the nearest hue. */
static bool set_color(struct display *d, int color)
{
	struct textlcd_backlight light = {
		.mask = TEXTLCD_BACKLIGHT_COLOR,
		.color = { color >> 16, color >> 8, color },
	};
	unsigned int i, most = MAX(MAX(light.color[0], light.color[1]), light.color[2]);

	for (i = 0; !(d->caps & TEXTLCD_CAP_DIM) && i < sizeof(light.color); i++)
		light.color[i] = 2U * light.color[i] > most ? 0xff : 0;

	return !(d->caps & TEXTLCD_CAP_COLOR) || !ioctl(d->fd, TEXTLCD_SET_BACKLIGHT, &light);
}

static bool set_contrast(struct display *d, int share)
{
	struct textlcd_contrast contrast;

	if (ioctl(d->fd, TEXTLCD_GET_CONTRAST, &contrast))
		return errno == EOPNOTSUPP;
	contrast.value = (share * contrast.max + 127) / 255;

	return !ioctl(d->fd, TEXTLCD_SET_CONTRAST, &contrast);
}

/* Only a change is passed on: LCDd repeats itself, and would undo anyone else's setting. */
static bool show_settings(struct display *d, const struct settings *new)
{
	struct settings old = d->settings;

	d->settings = *new;

	return (new->level == old.level || set_level(d, new->level)) &&
	       (new->color == old.color || set_color(d, new->color)) &&
	       (new->lit == old.lit || set_lit(d, new->lit)) &&
	       (new->contrast == old.contrast || set_contrast(d, new->contrast));
}

/* Return: whether the driver has the picture. The driver retries after bus errors itself. */
bool display_show(struct display *d, struct module *m)
{
	if (!display_open(d, m))
		return false;

	return (show_picture(d, m) && show_settings(d, &m->settings)) || report_and_close(d);
}
