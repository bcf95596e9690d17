// SPDX-License-Identifier: GPL-2.0-only
/*
 * The worker that makes the glass follow the screen, and decides when.
 *
 * Each pass takes a frame from the screen under the lock and sends it without,
 * so any number of edits made meanwhile cost one further pass.
 */

#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "panel/glass.h"
#include "alarm.h"
#include "config.h"
#include "display.h"
#include "dusk.h"
#include "light.h"
#include "redraw.h"
#include "refresh.h"

#define MIN_BACKOFF_MS	10U
#define MAX_BACKOFF_MS	5120U	/* the SPI core logs every failure itself */

/**
 * struct textlcd_refresh - what the worker has to do, and when
 * @lcd: the display, whose lock guards the fields from @stopped to @redraw
 * @work: the worker; it is also the display's only timer
 * @waiters: for @done to move, or the display to go
 * @stopped: it must not touch the bus: before the start, in suspend, at the end
 * @job: for the next pass
 * @wanted: counts requests for a pass
 * @released: the request that the picture let out by @redraw answers
 * @taken: the request that the latest pass started from
 * @done: the request that the latest finished pass started from
 * @awaited: the latest request that someone has waited for
 * @health: see there
 * @watch: look for signs of trouble
 * @backoff_ms: pause before the next retry
 * @lit: what @light was last told
 * @retry: no pass until then, as the bus is failing
 * @repair: the next repair
 * @look: the next look for signs of trouble
 * @dusk: the light's timers
 * @step: each marquee's next step
 * @redraw: no pass while it pauses
 * @frame: the picture being sent; the worker's own, as are the next two
 * @glass: the controllers
 * @light: the backlight, unless it is on their bus
 */
struct textlcd_refresh {
	struct textlcd *lcd;
	struct delayed_work work;
	wait_queue_head_t waiters;

	bool stopped;
	enum textlcd_job job;
	u64 wanted;
	u64 released;
	u64 taken;
	u64 done;
	u64 awaited;
	struct textlcd_health health;
	bool watch;
	unsigned int backoff_ms;
	bool lit;
	struct textlcd_alarm retry;
	struct textlcd_alarm repair;
	struct textlcd_alarm look;
	struct textlcd_dusk dusk;
	struct textlcd_alarm step[TEXTLCD_MAX_ROWS];
	struct textlcd_redraw redraw;

	struct textlcd_frame frame;
	struct textlcd_glass *glass;
	struct textlcd_light light;
};

static struct workqueue_struct *textlcd_wq;

int textlcd_refresh_create_queue(void)
{
	/* A pass wakes for a few microseconds at a time, and should not queue for them. */
	textlcd_wq = alloc_workqueue("textlcd", WQ_UNBOUND | WQ_HIGHPRI, 0);

	return textlcd_wq ? 0 : -ENOMEM;
}

void textlcd_refresh_destroy_queue(void)
{
	destroy_workqueue(textlcd_wq);
}

static bool textlcd_wants_light(const struct textlcd_refresh *r)
{
	return textlcd_dusk_modes(&r->dusk, r->lcd->screen.modes) & TEXTLCD_MODE_BACKLIGHT;
}

/* Return: when the worker is next needed: 0 for now, or KTIME_MAX for never. */
static ktime_t textlcd_next_due(const struct textlcd_refresh *r)
{
	ktime_t due = textlcd_dusk_due(&r->dusk);
	unsigned int row;

	if (r->retry.set)
		return r->lit != textlcd_wants_light(r) ? 0 : textlcd_alarm_sooner(&r->retry, due);
	if (r->redraw.pause.set)
		return r->redraw.released ? 0 : r->redraw.pause.at;
	if (r->wanted != r->taken)
		return 0;

	for (row = 0; row < TEXTLCD_MAX_ROWS; row++)
		if (r->lcd->screen.marquee_rows & BIT(row))
			due = textlcd_alarm_sooner(&r->step[row], due);

	return textlcd_alarm_sooner(&r->repair, textlcd_alarm_sooner(&r->look, due));
}

static void textlcd_schedule(struct textlcd_refresh *r)
{
	ktime_t due = textlcd_next_due(r);
	s64 left;

	lockdep_assert_held(&r->lcd->lock);

	if (r->stopped)
		return;

	if (due == KTIME_MAX) {
		cancel_delayed_work(&r->work);
	} else {
		left = due ? ktime_sub(due, ktime_get()) : 0;
		mod_delayed_work(textlcd_wq, &r->work, left > 0 ? nsecs_to_jiffies(left) + 1 : 0);
	}
}

void textlcd_refresh_before_edit(struct textlcd_refresh *r)
{
	textlcd_redraw_before_edit(&r->redraw, &r->lcd->screen);
}

/* Have the worker show the edits made to the screen. */
void textlcd_refresh_after_edit(struct textlcd_refresh *r)
{
	struct textlcd_screen *scr = &r->lcd->screen;

	textlcd_screen_settle(scr);
	if (scr->events & TEXTLCD_EVENT_REINIT)
		r->job = TEXTLCD_JOB_INIT;
	textlcd_dusk_after_edit(&r->dusk, scr->events);
	if (textlcd_redraw_after_edit(&r->redraw, scr->events))
		r->released = r->wanted;
	scr->events = 0;

	r->wanted++;
	textlcd_schedule(r);
}

/**
 * textlcd_refresh_sync() - wait until the glass shows all edits so far
 * @r: the worker; the display's lock is not held
 *
 * This ends a clear's pause. While the bus is failing, it makes one more attempt
 * at once.
 *
 * Return: 0, a bus error, -ENODEV, or -EINTR if the task is killed.
 */
int textlcd_refresh_sync(struct textlcd_refresh *r)
{
	DEFINE_WAIT_FUNC(wait, woken_wake_function);
	struct textlcd *lcd = r->lcd;
	u64 request;
	int ret;

	add_wait_queue(&r->waiters, &wait);
	mutex_lock(&lcd->lock);
	request = r->wanted;
	r->awaited = request;
	if (r->retry.set || r->redraw.pause.set) {
		r->retry.set = false;
		r->redraw.pause.set = false;
		textlcd_schedule(r);
	}

	while (!lcd->gone && r->done < request && !fatal_signal_pending(current)) {
		mutex_unlock(&lcd->lock);
		wait_woken(&wait, TASK_KILLABLE, MAX_SCHEDULE_TIMEOUT);
		mutex_lock(&lcd->lock);
	}
	ret = lcd->gone ? -ENODEV : r->done < request ? -EINTR : r->health.error;
	mutex_unlock(&lcd->lock);
	remove_wait_queue(&r->waiters, &wait);

	return ret;
}

static void textlcd_step_marquees(struct textlcd_refresh *r)
{
	struct textlcd *lcd = r->lcd;
	unsigned int row;

	for (row = 0; row < TEXTLCD_MAX_ROWS; row++) {
		struct textlcd_alarm *step = &r->step[row];
		s64 slack_ns, ms;

		if (!(lcd->screen.marquee_rows & BIT(row)) || !textlcd_alarm_rings(step))
			continue;

		textlcd_marquee_step(&lcd->screen, &lcd->tapes[row], row);
		ms = textlcd_marquee_stay(&lcd->screen, row);

		/* Make up for the timer wheel's rounding, but do not race after a stall. */
		slack_ns = max_t(s64, 2 * TICK_NSEC, ms * (NSEC_PER_MSEC / 4));
		step->at = max(step->at, ktime_sub_ns(ktime_get(), slack_ns));
		step->at = ktime_add_ms(step->at, ms);
		step->set = true;
	}
}

/* Return: false if there is no frame to show yet. */
static bool textlcd_take_frame(struct textlcd_refresh *r)
{
	struct textlcd_frame last = r->frame;

	textlcd_step_marquees(r);
	if (textlcd_alarm_pending(&r->redraw.pause)) {
		if (!textlcd_redraw_take(&r->redraw, &r->frame))
			return false;
		r->taken = r->released;
	} else {
		r->taken = r->wanted;
		textlcd_screen_end_redraw(&r->lcd->screen);
		textlcd_render_frame(&r->lcd->screen, &r->frame);
	}
	textlcd_dusk_see(&r->dusk, &last, &r->frame);

	return true;
}

static enum textlcd_job textlcd_take_job(struct textlcd_refresh *r)
{
	enum textlcd_job job = r->job;

	if (textlcd_alarm_rings(&r->look) && job < TEXTLCD_JOB_LOOK)
		job = TEXTLCD_JOB_LOOK;
	if (textlcd_alarm_rings(&r->repair) && job < TEXTLCD_JOB_CHECK)
		job = TEXTLCD_JOB_CHECK;

	if (job >= TEXTLCD_JOB_LOOK)
		textlcd_alarm_set(&r->look, r->watch ? textlcd_glass_look_ms(r->glass) : 0);
	if (job >= TEXTLCD_JOB_CHECK)
		textlcd_alarm_set(&r->repair, r->health.repair_ms);
	r->job = TEXTLCD_JOB_DRAW;

	return job;
}

static void textlcd_plan_retry(struct textlcd_refresh *r, enum textlcd_job job, int error)
{
	/* Where a look is cheap, so is a retry that finds nobody there. */
	unsigned int max_ms = textlcd_glass_look_ms(r->glass) ?: MAX_BACKOFF_MS;

	if (!r->health.error) {
		dev_err_ratelimited(r->lcd->dev, "bus error %pe, retrying\n", ERR_PTR(error));
		r->backoff_ms = MIN_BACKOFF_MS;
	}
	r->health.bus_errors++;

	if (r->job != TEXTLCD_JOB_INIT)
		r->job = job == TEXTLCD_JOB_INIT ? job : TEXTLCD_JOB_RECOVER;
	r->wanted++;
	textlcd_alarm_set(&r->retry, r->awaited > r->taken ? 0 : r->backoff_ms);
	r->backoff_ms = min(2 * r->backoff_ms, max_ms);
}

/* Show the frame, but for the modes in @off. Drops the lock meanwhile. */
static void textlcd_pass(struct textlcd_refresh *r, u32 off)
{
	enum textlcd_job job = textlcd_take_job(r);
	struct textlcd_frame frame = r->frame;	/* the glass rearranges it */
	bool watch = r->watch;
	int light_error, error;

	frame.modes = textlcd_dusk_modes(&r->dusk, frame.modes) & ~off;
	r->lit = frame.modes & TEXTLCD_MODE_BACKLIGHT;
	mutex_unlock(&r->lcd->lock);

	light_error = textlcd_light_set(&r->light, frame.modes & TEXTLCD_MODE_BACKLIGHT);
	error = textlcd_glass_update(r->glass, &frame, job, watch) ?: light_error;

	mutex_lock(&r->lcd->lock);
	if (error)
		textlcd_plan_retry(r, job, error);
	r->health.error = error;
	r->health.repairs = textlcd_glass_repairs(r->glass);
	r->done = r->taken;
}

/* While the bus has a rest. Drops the lock; the next pass finds any error again. */
static void textlcd_switch_light(struct textlcd_refresh *r)
{
	bool on = textlcd_wants_light(r);

	r->lit = on;
	mutex_unlock(&r->lcd->lock);
	textlcd_light_set(&r->light, on);
	mutex_lock(&r->lcd->lock);
}

static void textlcd_refresh_work(struct work_struct *work)
{
	struct textlcd_refresh *r = container_of(work, struct textlcd_refresh, work.work);

	mutex_lock(&r->lcd->lock);
	if (!r->stopped) {
		textlcd_dusk_tick(&r->dusk, &r->lcd->screen);
		if (textlcd_alarm_pending(&r->retry))
			textlcd_switch_light(r);
		else if (textlcd_take_frame(r))
			textlcd_pass(r, 0);
		textlcd_schedule(r);
	}
	mutex_unlock(&r->lcd->lock);

	wake_up(&r->waiters);
}

/**
 * textlcd_refresh_create() - make a display's worker, stopped
 * @lcd: the display
 * @glass: its controllers; not used after the last textlcd_refresh_stop()
 * @light: its backlight, which is copied; likewise
 * @config: its properties
 *
 * Return: the worker, to be freed with kfree(), or NULL.
 */
struct textlcd_refresh *textlcd_refresh_create(struct textlcd *lcd, struct textlcd_glass *glass,
					       const struct textlcd_light *light,
					       const struct textlcd_config *config)
{
	struct textlcd_refresh *r = kzalloc(sizeof(*r), GFP_KERNEL);

	if (!r)
		return NULL;

	r->lcd = lcd;
	INIT_DELAYED_WORK(&r->work, textlcd_refresh_work);
	init_waitqueue_head(&r->waiters);
	r->stopped = true;
	r->health.repair_ms = config->repair_ms;
	r->watch = config->watch;
	r->dusk.glow = lcd->facts.glow;
	r->dusk.timeout_ms = config->timeout_ms;
	r->glass = glass;
	r->light = *light;

	return r;
}

/* Initialise the controller, and follow the screen from then on. */
void textlcd_refresh_start(struct textlcd_refresh *r)
{
	mutex_lock(&r->lcd->lock);
	r->stopped = false;
	r->retry.set = false;
	textlcd_dusk_set_timeout(&r->dusk, r->dusk.timeout_ms);
	r->lcd->screen.events |= TEXTLCD_EVENT_REINIT;
	textlcd_refresh_after_edit(r);
	mutex_unlock(&r->lcd->lock);
}

/* Stop the worker, then show what it had left, but for the modes in @off. */
void textlcd_refresh_stop(struct textlcd_refresh *r, u32 off)
{
	bool was_running;

	mutex_lock(&r->lcd->lock);
	was_running = !r->stopped;
	r->stopped = true;
	mutex_unlock(&r->lcd->lock);
	cancel_delayed_work_sync(&r->work);

	mutex_lock(&r->lcd->lock);
	r->dusk.flash.set = false;
	r->repair.set = false;
	r->redraw.pause.set = false;
	if (was_running && textlcd_take_frame(r))
		textlcd_pass(r, off);
	mutex_unlock(&r->lcd->lock);

	wake_up(&r->waiters);
}

void textlcd_refresh_set_repair(struct textlcd_refresh *r, unsigned int ms)
{
	r->health.repair_ms = ms;
	r->watch = ms;
	textlcd_alarm_set(&r->repair, ms);
	textlcd_alarm_set(&r->look, ms ? textlcd_glass_look_ms(r->glass) : 0);
	textlcd_schedule(r);
}

/* Time the next step of the marquees in the mask @rows from now. */
void textlcd_refresh_time_marquees(struct textlcd_refresh *r, unsigned int rows)
{
	unsigned int row;

	for (row = 0; rows >> row; row++)
		if (rows & BIT(row))
			textlcd_alarm_set(&r->step[row],
					  textlcd_marquee_stay(&r->lcd->screen, row));
}

/* Changes to it take effect with the edit's commit. */
struct textlcd_dusk *textlcd_refresh_dusk(struct textlcd_refresh *r)
{
	return &r->dusk;
}

struct textlcd_health textlcd_refresh_health(const struct textlcd_refresh *r)
{
	return r->health;
}
