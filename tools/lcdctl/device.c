// SPDX-License-Identifier: GPL-2.0-only
/* Opening the display, calling it, and saying what to do when that fails. */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "device.h"
#include "fail.h"

const char *device = "/dev/lcd";

/* Looking does not need the second, whose opening takes the boot banner down. */
static int fds[2] = { -1, -1 };

/* It has answered as a textlcd display. */
static bool known;

static NORETURN void device_error(void)
{
	const char *cure;
	struct stat st;

	switch (errno) {
	case ENOENT:
	case ENODEV:
		cure = "no such display; load its overlay, and see dmesg if it is loaded";
		break;
	case EACCES:
		cure = "no permission; join the group that owns it (ls -l), or use sudo";
		break;
	case EPERM:
	case ENOTTY:
		if (known && errno == ENOTTY)
			cure = "the running driver is older than lcdctl; reboot to update it";
		else if (!stat(device, &st) && S_ISREG(st.st_mode))
			cure = "an ordinary file, made by writing too early; remove it and reboot";
		else
			cure = "not a textlcd display; does the kernel's hd44780 driver have it?";
		break;
	case EOPNOTSUPP:
		cure = "it has no light that can be switched; see pin_bl, or /sys/class/leds";
		break;
	case EBUSY:
		cure = "in use by another program; stop it, or unset textlcd's single_open";
		break;
	case EIO:
	case ENXIO:
	case EREMOTEIO:
	case ETIMEDOUT:
		cure = "bus error; check the wiring. The driver keeps trying";
		break;
	default:
		cure = strerror(errno);
	}
	fail(EXIT_FAILURE, "%s: %s", device, cure);
}

int device_fd(bool writing)
{
	if (fds[writing] < 0)
		fds[writing] = open(device, (writing ? O_WRONLY : O_RDONLY) | O_NOCTTY);
	if (fds[writing] < 0)
		device_error();

	return fds[writing];
}

void device_query(unsigned long request, void *arg)
{
	if (ioctl(device_fd(false), request, arg))
		device_error();
}

/* @if_invalid says what EINVAL means, where only the driver can check. */
void device_change(unsigned long request, const void *arg, const char *if_invalid)
{
	if (!ioctl(device_fd(true), request, arg))
		return;
	if (errno == EINVAL && if_invalid)
		fail(EXIT_USAGE, "%s", if_invalid);
	device_error();
}

struct textlcd_info device_info(void)
{
	struct textlcd_info info;

	device_query(TEXTLCD_GET_INFO, &info);
	known = true;

	return info;
}

/* This waits for the glass, and is where a bus error shows up. */
void device_close(void)
{
	if (fds[true] >= 0 && close(fds[true]))
		device_error();
}
