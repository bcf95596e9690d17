// SPDX-License-Identifier: GPL-2.0-only
/* Writes the module's picture to the display, and reopens a display that has gone. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/textlcd.h>

#include "display.h"

void display_close(struct display *d)
{
	if (d->fd >= 0)
		close(d->fd);
	d->fd = -1;
	d->light = LIGHT_UNSET;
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

/* Only a change is passed on: LCDd repeats itself, and would undo anyone else's setting. */
static bool show_light(struct display *d, enum light light)
{
	struct textlcd_modes modes = {
		.mask = TEXTLCD_MODE_BACKLIGHT,
		.flags = light == LIGHT_ON ? TEXTLCD_MODE_BACKLIGHT : 0,
	};

	if (light == LIGHT_UNSET || light == d->light)
		return true;

	d->light = light;

	return !ioctl(d->fd, TEXTLCD_SET_MODES, &modes);
}

/* Return: whether the driver has the picture. The driver retries after bus errors itself. */
bool display_show(struct display *d, struct module *m)
{
	if (!display_open(d, m))
		return false;

	return (show_picture(d, m) && show_light(d, m->light)) || report_and_close(d);
}
