/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_WAIT_H
#define TEXTLCD_WAIT_H

#include <linux/ktime.h>
#include <linux/types.h>

/**
 * struct textlcd_clock - the time for one display's waits; starts as zeroes
 * @resolution_ns: the resolution of ktime_get()
 * @coarse: ktime_get() cannot time a pulse, so @elapsed is used in its place
 * @elapsed: the sum of the waits made; at least as much time has really passed
 * @wake_latency_ns: how late a sleep usually ends
 * @timer_latency_ns: usual time from a timer's expiry until its transfer is ready to strobe
 * @due: when the transfer under way is due, or 0 once it has begun to wait
 * @in_timer: the caller is a transfer of textlcd_run_burst(), and must not sleep
 */
struct textlcd_clock {
	u32 resolution_ns;
	bool coarse;
	ktime_t elapsed;
	u32 wake_latency_ns;
	u32 timer_latency_ns;
	ktime_t due;
	bool in_timer;
};

static inline ktime_t textlcd_now(const struct textlcd_clock *clock)
{
	return clock->coarse ? clock->elapsed : ktime_get();
}

/* Return: a time by which at least @ns will have passed since @stamp. */
static inline ktime_t textlcd_after(const struct textlcd_clock *clock, ktime_t stamp, u32 ns)
{
	return ktime_add_ns(stamp, clock->coarse ? ns : ns + clock->resolution_ns);
}

void textlcd_clock_update(struct textlcd_clock *clock);
ktime_t textlcd_wait_until(struct textlcd_clock *clock, ktime_t time);
void textlcd_wait_ns(struct textlcd_clock *clock, u32 ns);

/* Make one transfer. Return: when the next is due, or 0 if there is none. */
typedef ktime_t (*textlcd_transfer_fn)(void *data);

void textlcd_run_burst(struct textlcd_clock *clock, ktime_t first, u32 gap_ns,
		       textlcd_transfer_fn transfer, void *data);

#endif
