/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDSERIAL_INPUT_H
#define LCDSERIAL_INPUT_H

#include <sys/types.h>

#define MAX_KEY_OPTIONS		16
#define MAX_INPUT_DEVICES	16

/**
 * struct input - the input devices that are the keypad
 * @options: the argument of each --keys, a path or a pattern for names; NULL ends them
 * @last_errors: for each of @options, the -errno that was last reported, or 0
 * @devices: those that are open and grabbed
 * @count: how many those are
 * @epoll: where each is added, so that a key ends the main loop's wait
 */
struct input {
	const char *const *options;
	int last_errors[MAX_KEY_OPTIONS];
	struct input_device {
		int fd;
		dev_t number;
	} devices[MAX_INPUT_DEVICES];
	unsigned int count;
	int epoll;
};

enum input_result {
	INPUT_NOTHING,
	INPUT_PRESS,
	INPUT_RELEASE,
	INPUT_LOST,	/* a device has gone or has dropped events, so a release may never come */
};

void input_scan(struct input *in);
enum input_result input_read(struct input *in, char *letter);

#endif
