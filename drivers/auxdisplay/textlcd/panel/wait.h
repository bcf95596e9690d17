/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_WAIT_H
#define TEXTLCD_WAIT_H

#include <linux/ktime.h>
#include <linux/types.h>

/**
 * struct textlcd_clock - the time for one display's waits; starts as zeroes
 * @resolution_ns: of the system's clock
 * @coarse: that cannot time a pulse, so time is the sum of the waits made
 * @counted: that sum. At least as much time has really passed.
 * @wake_ns: how late a sleep has lately been ending
 * @timer_ns: how long after its timer a step has lately been ready to go on
 * @due: when the step under way is due, until it comes to wait for that; else 0
 * @stepping: the caller is a step of textlcd_repeat(), and must not sleep
 */
struct textlcd_clock {
	u32 resolution_ns;
	bool coarse;
	ktime_t counted;
	u32 wake_ns;
	u32 timer_ns;
	ktime_t due;
	bool stepping;
};

static inline ktime_t textlcd_now(const struct textlcd_clock *clock)
{
	return clock->coarse ? clock->counted : ktime_get();
}

/* Return: a time by which at least @ns will have passed since @stamp. */
static inline ktime_t textlcd_after(const struct textlcd_clock *clock, ktime_t stamp, u32 ns)
{
	return ktime_add_ns(stamp, clock->coarse ? ns : ns + clock->resolution_ns);
}

void textlcd_clock_update(struct textlcd_clock *clock);
ktime_t textlcd_wait_until(struct textlcd_clock *clock, ktime_t time);
void textlcd_wait_ns(struct textlcd_clock *clock, u32 ns);

/* Return: when the next step is due, or 0 if there is none. */
typedef ktime_t (*textlcd_step_fn)(void *data);

void textlcd_repeat(struct textlcd_clock *clock, ktime_t first, u32 gap_ns, textlcd_step_fn step,
		    void *data);

#endif
