/* SPDX-License-Identifier: GPL-2.0-only */
/* Times at which the worker has something to do. Nothing here is a timer. */
#ifndef TEXTLCD_ALARM_H
#define TEXTLCD_ALARM_H

#include <linux/ktime.h>
#include <linux/minmax.h>

/* Not in jiffies, which would round every period of a marquee up. */
struct textlcd_alarm {
	ktime_t at;
	bool set;
};

/* An @ms of 0 switches the alarm off. */
static inline void textlcd_alarm_set(struct textlcd_alarm *alarm, unsigned int ms)
{
	alarm->at = ktime_add_ms(ktime_get(), ms);
	alarm->set = ms;
}

/* Return: true, once, when the alarm's time has come. */
static inline bool textlcd_alarm_rings(struct textlcd_alarm *alarm)
{
	if (!alarm->set || ktime_before(ktime_get(), alarm->at))
		return false;

	alarm->set = false;

	return true;
}

/* Return: true if the alarm is set and its time is still to come. */
static inline bool textlcd_alarm_pending(struct textlcd_alarm *alarm)
{
	return !textlcd_alarm_rings(alarm) && alarm->set;
}

/* Return: @time, or the alarm's if that is sooner. */
static inline ktime_t textlcd_alarm_sooner(const struct textlcd_alarm *alarm, ktime_t time)
{
	return alarm->set ? min(alarm->at, time) : time;
}

#endif
