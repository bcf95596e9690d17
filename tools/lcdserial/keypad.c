// SPDX-License-Identifier: GPL-2.0-only
/* A Matrix Orbital keypad: each key is a capital letter, sent at once or when polled. No I/O. */

#include <ctype.h>
#include <string.h>

#include "keypad.h"

#define REPEAT_DELAY_MS		1000
#define REPEAT_INTERVAL_MS	200
#define MORE_KEYS		0x80

static __u8 send_or_buffer(struct keypad *k, __u8 byte)
{
	if (!k->polled)
		return byte;
	if (k->count < KEYPAD_BUFFER)
		k->buffer[k->count++] = byte;

	return 0;
}

__u8 keypad_press(struct keypad *k, __u8 letter, long long now)
{
	k->held = k->hold_mode == HOLD_REPEATS && !k->polled ? letter : 0;
	k->repeat_at = now + REPEAT_DELAY_MS;

	return send_or_buffer(k, letter);
}

__u8 keypad_release(struct keypad *k, __u8 letter)
{
	if (k->held == letter)
		k->held = 0;

	return k->hold_mode == HOLD_SENDS_RELEASE ? send_or_buffer(k, tolower(letter)) : 0;
}

__u8 keypad_repeat(struct keypad *k, long long now)
{
	if (!k->held || now < k->repeat_at)
		return 0;

	k->repeat_at = now + REPEAT_INTERVAL_MS;

	return send_or_buffer(k, k->held);
}

/* Return: the oldest key in the buffer, with MORE_KEYS if others wait; or 0 if there is none. */
__u8 keypad_poll(struct keypad *k)
{
	__u8 byte = k->buffer[0];

	if (!k->count)
		return 0;

	memmove(k->buffer, k->buffer + 1, --k->count);

	return k->count ? byte | MORE_KEYS : byte;
}
