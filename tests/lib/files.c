// SPDX-License-Identifier: GPL-2.0-only
/* Small files in sysfs and debugfs, and the kernel's log. */

#include "rig.h"

#define LOG_WARNING	4

static int kmsg = -1;
static const char *tolerated;

int try_write_file(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY), ret, error;

	if (fd < 0)
		return -1;

	ret = write(fd, text, strlen(text)) < 0 ? -1 : 0;
	error = errno;
	close(fd);
	errno = error;

	return ret;
}

void write_file(const char *path, const char *text)
{
	if (try_write_file(path, text))
		FAIL("cannot write '%.60s' to %s", text, path);
}

const char *read_file(const char *path)
{
	static char text[4096];
	int fd = open(path, O_RDONLY);
	ssize_t len = fd < 0 ? -1 : read(fd, text, sizeof(text) - 1);

	if (len < 0)
		FAIL("cannot read %s", path);
	close(fd);
	text[len] = 0;

	return text;
}

int read_number(const char *path)
{
	return atoi(read_file(path));
}

/* Devices go to sleep and wake up; the machine does not. */
void suspend_devices(void)
{
	write_file("/sys/module/suspend/parameters/pm_test_delay", "0");
	write_file("/sys/power/pm_test", "devices");
	write_file("/sys/power/state", "freeze");
}

/* Children share the position, so each line is judged once. */
void log_open(void)
{
	kmsg = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	CHECK(kmsg >= 0 && lseek(kmsg, 0, SEEK_END) >= 0);
}

void log_tolerate(const char *text)
{
	tolerated = text;
}

/* The kernel warns of these when the machine is slow, whatever runs on it. */
static bool is_about_load(const char *line)
{
	return strstr(line, ";hrtimer: interrupt took") || strstr(line, ";sched: ");
}

/*
 * Count the new lines that contain @text, which may be NULL. Any other warning
 * or error is a failure, but for the driver core's echo of a failed probe.
 */
int log_count(const char *text)
{
	int count = 0, others = 0;
	char line[2048];
	ssize_t len;

	while ((len = read(kmsg, line, sizeof(line) - 1)) > 0) {
		line[len] = 0;
		line[strcspn(line, "\n")] = 0;
		if (text && strstr(line, text)) {
			count++;
		} else if ((tolerated && strstr(line, tolerated)) || is_about_load(line)) {
			continue;
		} else if (atoi(line) <= LOG_WARNING && !strstr(line, "failed with error")) {
			printf("# kernel: %s\n", strchr(line, ';') + 1);
			others++;
		}
	}
	if (others)
		FAIL("the kernel logged something unexpected");

	return count;
}
