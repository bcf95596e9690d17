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
		clock->counted = ktime_get();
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
 * Settle where two wake-ups in three are in time. Move only slowly towards one
 * that is far later than usual: it has queued behind other work, which costs
 * no CPU.
 */
static void textlcd_learn(u32 *usual_ns, s64 late_ns)
{
	u32 usual = *usual_ns;

	if (!usual || late_ns < usual / 2)
		usual = clamp_t(s64, late_ns, 1, MAX_SPIN_NS);
	else if (late_ns < usual)
		usual -= usual / 96;
	else
		usual += usual / (late_ns < 2 * usual ? 48 : 512) + 1;

	*usual_ns = min_t(u32, usual, MAX_SPIN_NS / 2);
}

/*
 * Leaving the CPU costs about as much as coming back. A refusal wears the
 * estimate down, so that a bad one is measured again some day.
 */
static bool textlcd_saves_cpu(u32 *usual_ns, s64 wait_ns)
{
	if (wait_ns >= 2 * *usual_ns)
		return true;

	*usual_ns -= *usual_ns / 1024;

	return false;
}

/* Without high-resolution timers, every sleep lasts until a tick. */
static bool textlcd_timers_are_fine(void)
{
	return hrtimer_resolution < MIN_SLEEP_NS;
}

/* Return: the time, after sleeping for as much of the wait as is worth it. */
static ktime_t textlcd_approach(struct textlcd_clock *clock, ktime_t time, s64 ns)
{
	ktime_t alarm = ktime_sub_ns(time, clock->wake_ns), now;

	if (textlcd_timers_are_fine() && textlcd_saves_cpu(&clock->wake_ns, ns)) {
		textlcd_sleep_until(alarm);
		now = ktime_get();
		textlcd_learn(&clock->wake_ns, ktime_sub(now, alarm));
		return now;
	}

	if (ns > MAX_SPIN_NS)
		textlcd_sleep_until(time);
	else
		cond_resched();

	return ktime_get();
}

static void textlcd_wait_blind(struct textlcd_clock *clock, ktime_t time)
{
	s64 ns = ktime_sub(time, clock->counted);

	if (ns <= 0)
		return;

	clock->counted = time;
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
 * textlcd_wait_until() - let time pass
 * @clock: the display's clock
 * @time: when to return, at the earliest; it may have passed
 *
 * Context: May sleep, unless called from a step of textlcd_repeat().
 * Return: the time now.
 */
ktime_t textlcd_wait_until(struct textlcd_clock *clock, ktime_t time)
{
	ktime_t now;

	if (clock->coarse) {
		textlcd_wait_blind(clock, time);
		return clock->counted;
	}

	now = ktime_get();
	if (clock->due && !ktime_before(time, clock->due)) {
		textlcd_learn(&clock->timer_ns, ktime_sub(now, clock->due) + clock->timer_ns);
		clock->due = 0;
	}
	if (ktime_sub(time, now) > MIN_SLEEP_NS && !clock->stepping)
		now = textlcd_approach(clock, time, ktime_sub(time, now));
	for (; ktime_before(now, time); now = ktime_get())
		cpu_relax();

	return now;
}
EXPORT_SYMBOL_GPL(textlcd_wait_until);

void textlcd_wait_ns(struct textlcd_clock *clock, u32 ns)
{
	textlcd_wait_until(clock, textlcd_after(clock, textlcd_now(clock), ns));
}

struct textlcd_series {
	struct textlcd_clock *clock;
	textlcd_step_fn step;
	void *data;
	u32 gap_ns;
	ktime_t next;
	struct hrtimer timer;
	struct completion paused;
};

static bool textlcd_timer_pays(struct textlcd_series *s)
{
	return !s->clock->coarse && textlcd_timers_are_fine() &&
	       textlcd_saves_cpu(&s->clock->timer_ns, s->gap_ns);
}

static enum hrtimer_restart textlcd_take_step(struct hrtimer *timer)
{
	struct textlcd_series *s = container_of(timer, struct textlcd_series, timer);

	s->clock->due = s->next;
	s->next = s->step(s->data);
	s->clock->due = 0;
	if (!s->next || !textlcd_timer_pays(s)) {
		complete(&s->paused);
		return HRTIMER_NORESTART;
	}

	hrtimer_set_expires(timer, ktime_sub_ns(s->next, s->clock->timer_ns));

	return HRTIMER_RESTART;
}

/**
 * textlcd_repeat() - take a series of short steps, and return after the last
 * @clock: the display's clock
 * @first: when the first is due
 * @gap_ns: the least time between them
 * @step: Called early enough to prepare, and must textlcd_wait_until() the time
 *	that it is due. It must not sleep otherwise, as this may be a softirq.
 * @data: for @step
 *
 * Where it can, this takes them from a timer, for half the CPU that it costs to
 * wake a task for each.
 */
void textlcd_repeat(struct textlcd_clock *clock, ktime_t first, u32 gap_ns, textlcd_step_fn step,
		    void *data)
{
	struct textlcd_series s = { clock, step, data, gap_ns, first };

	if (textlcd_timer_pays(&s)) {
		init_completion(&s.paused);
		hrtimer_setup_on_stack(&s.timer, textlcd_take_step, CLOCK_MONOTONIC,
				       HRTIMER_MODE_ABS_SOFT);
		clock->stepping = true;
		hrtimer_start(&s.timer, ktime_sub_ns(first, clock->timer_ns),
			      HRTIMER_MODE_ABS_SOFT);
		wait_for_completion(&s.paused);
		clock->stepping = false;
		hrtimer_cancel(&s.timer);
		destroy_hrtimer_on_stack(&s.timer);
	}

	while (s.next)
		s.next = step(data);
}
