/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDSERIAL_KEYPAD_H
#define LCDSERIAL_KEYPAD_H

#include <stdbool.h>

#include <linux/types.h>

#define KEYPAD_BUFFER	10

/* What a key sends after its own letter. */
enum hold_mode {
	HOLD_REPEATS,
	HOLD_SENDS_RELEASE,
	HOLD_SENDS_NOTHING,
};

/**
 * struct keypad - the module's keypad; all zero at first
 * @hold_mode: as the client has set it
 * @polled: keys wait in @buffer until the client asks for them
 * @buffer: those keys, the oldest first
 * @count: how many there are
 * @held: the letter of the key that repeats, or 0
 * @repeat_at: when it does so next, in milliseconds
 */
struct keypad {
	enum hold_mode hold_mode;
	bool polled;
	__u8 buffer[KEYPAD_BUFFER];
	unsigned int count;
	__u8 held;
	long long repeat_at;
};

/* These return the byte to send to the client now, or 0. */
__u8 keypad_press(struct keypad *k, __u8 letter, long long now);
__u8 keypad_release(struct keypad *k, __u8 letter);
__u8 keypad_repeat(struct keypad *k, long long now);

__u8 keypad_poll(struct keypad *k);

#endif
