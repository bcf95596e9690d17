// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waits, from a pulse of some nanoseconds to the power-on time. None ends early,
 * and each ends as soon, and costs as little CPU, as this machine allows.
 */

#include <linux/completion.h>
#include <linux/delay.h>
#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/kernel.h>
#include <linux/sched.h>

#include "compat.h"
#include "wait.h"

/* The 1 MHz counter of the first Raspberry Pis will do; a 32 kHz one will not. */
#define MAX_RESOLUTION_NS	2000

/* No machine saves anything by sleeping for less. */
#define MIN_SLEEP_NS		5000

/* Half of the shortest tick. A longer wait is slept, however late that ends. */
#define MAX_SPIN_NS		500000

/* Call this between frames: the kernel can change its clock source at any time. */
void textlcd_clock_update(struct textlcd_clock *clock)
{
	if (!clock->coarse)
		clock->elapsed = ktime_get();
	clock->resolution_ns = ktime_get_resolution_ns();
	clock->coarse = clock->resolution_ns > MAX_RESOLUTION_NS;
}

static void textlcd_sleep_until(ktime_t time)
{
	do {
		set_current_state(TASK_IDLE);
	} while (schedule_hrtimeout(&time, HRTIMER_MODE_ABS));
}

/*
 * Raise the estimate by twice as much (1/48) as it is lowered (1/96), so that it
 * settles where two wake-ups in three are in time. A far later one counts for little:
 * it has queued behind other work, which costs us no CPU.
 */
static void textlcd_update_latency(u32 *latency_ns, s64 late_ns)
{
	u32 latency = *latency_ns;

	if (!latency || late_ns < latency / 2)
		latency = clamp_t(s64, late_ns, 1, MAX_SPIN_NS);
	else if (late_ns < latency)
		latency -= latency / 96;
	else
		latency += latency / (late_ns < 2 * latency ? 48 : 512) + 1;

	*latency_ns = min_t(u32, latency, MAX_SPIN_NS / 2);
}

/*
 * Return: whether sleeping costs less CPU than spinning. Going to sleep and waking each
 * take about @latency_ns. Each "no" lowers the estimate a little, so that one that is
 * too high is eventually measured again.
 */
static bool textlcd_saves_cpu(u32 *latency_ns, s64 wait_ns)
{
	if (wait_ns >= 2 * *latency_ns)
		return true;

	*latency_ns -= *latency_ns / 1024;

	return false;
}

/* Without high-resolution timers, every sleep lasts until a tick. */
static bool textlcd_has_hrtimers(void)
{
	return hrtimer_resolution < MIN_SLEEP_NS;
}

/* Return: the time, after sleeping for as much of the wait as is worth it. */
static ktime_t textlcd_sleep_before(struct textlcd_clock *clock, ktime_t time, s64 ns)
{
	ktime_t wake_at = ktime_sub_ns(time, clock->wake_latency_ns), now;

	if (textlcd_has_hrtimers() && textlcd_saves_cpu(&clock->wake_latency_ns, ns)) {
		textlcd_sleep_until(wake_at);
		now = ktime_get();
		textlcd_update_latency(&clock->wake_latency_ns, ktime_sub(now, wake_at));
		return now;
	}

	if (ns > MAX_SPIN_NS)
		textlcd_sleep_until(time);
	else
		cond_resched();

	return ktime_get();
}

static void textlcd_wait_coarse(struct textlcd_clock *clock, ktime_t time)
{
	s64 ns = ktime_sub(time, clock->elapsed);

	if (ns <= 0)
		return;

	clock->elapsed = time;
	if (ns > MAX_SPIN_NS) {
		textlcd_sleep_until(ktime_add_ns(ktime_get(), ns + clock->resolution_ns));
		return;
	}

	if (ns > MIN_SLEEP_NS)
		cond_resched();
	/* The delay loop may fall short by a few percent, or by a count of its timer. */
	ndelay((u32)ns + (u32)ns / 16 + 100);
}

/**
 * textlcd_wait_until() - sleep or spin until a given time
 * @clock: the display's clock
 * @time: when to return, at the earliest; it may have passed
 *
 * Context: May sleep, unless called from a transfer of textlcd_run_burst().
 * Return: the time now.
 */
ktime_t textlcd_wait_until(struct textlcd_clock *clock, ktime_t time)
{
	ktime_t now;

	if (clock->coarse) {
		textlcd_wait_coarse(clock, time);
		return clock->elapsed;
	}

	now = ktime_get();
	if (clock->due && !ktime_before(time, clock->due)) {
		textlcd_update_latency(&clock->timer_latency_ns,
				       ktime_sub(now, clock->due) + clock->timer_latency_ns);
		clock->due = 0;
	}
	if (ktime_sub(time, now) > MIN_SLEEP_NS && !clock->in_timer)
		now = textlcd_sleep_before(clock, time, ktime_sub(time, now));
	for (; ktime_before(now, time); now = ktime_get())
		cpu_relax();

	return now;
}
EXPORT_SYMBOL_GPL(textlcd_wait_until);

void textlcd_wait_ns(struct textlcd_clock *clock, u32 ns)
{
	textlcd_wait_until(clock, textlcd_after(clock, textlcd_now(clock), ns));
}

struct textlcd_burst {
	struct textlcd_clock *clock;
	textlcd_transfer_fn transfer;
	void *data;
	u32 gap_ns;
	ktime_t next;
	struct hrtimer timer;
	struct completion paused;
};

static bool textlcd_timer_saves_cpu(struct textlcd_burst *burst)
{
	return !burst->clock->coarse && textlcd_has_hrtimers() &&
	       textlcd_saves_cpu(&burst->clock->timer_latency_ns, burst->gap_ns);
}

static enum hrtimer_restart textlcd_burst_timer(struct hrtimer *timer)
{
	struct textlcd_burst *burst = container_of(timer, struct textlcd_burst, timer);

	burst->clock->due = burst->next;
	burst->next = burst->transfer(burst->data);
	burst->clock->due = 0;
	if (!burst->next || !textlcd_timer_saves_cpu(burst)) {
		complete(&burst->paused);
		return HRTIMER_NORESTART;
	}

	hrtimer_set_expires(timer, ktime_sub_ns(burst->next, burst->clock->timer_latency_ns));

	return HRTIMER_RESTART;
}

/**
 * textlcd_run_burst() - make a series of short transfers, and return after the last
 * @clock: the display's clock
 * @first: when the first is due
 * @gap_ns: the least time between them
 * @transfer: Called early enough to prepare, and must textlcd_wait_until() the time
 *	that it is due. It must not sleep otherwise, as this may be a softirq.
 * @data: for @transfer
 *
 * Where it can, this makes them from a timer, for half the CPU that it costs to
 * wake a task for each.
 */
void textlcd_run_burst(struct textlcd_clock *clock, ktime_t first, u32 gap_ns,
		       textlcd_transfer_fn transfer, void *data)
{
	struct textlcd_burst burst = { clock, transfer, data, gap_ns, first };

	if (textlcd_timer_saves_cpu(&burst)) {
		init_completion(&burst.paused);
		hrtimer_setup_on_stack(&burst.timer, textlcd_burst_timer, CLOCK_MONOTONIC,
				       HRTIMER_MODE_ABS_SOFT);
		clock->in_timer = true;
		hrtimer_start(&burst.timer, ktime_sub_ns(first, clock->timer_latency_ns),
			      HRTIMER_MODE_ABS_SOFT);
		wait_for_completion(&burst.paused);
		clock->in_timer = false;
		hrtimer_cancel(&burst.timer);
		destroy_hrtimer_on_stack(&burst.timer);
	}

	while (burst.next)
		burst.next = transfer(data);
}
