// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panel's pins as a gpio_chip. With posted_ns and read_ns it is as distant
 * as a Raspberry Pi 5's, behind PCIe: writes queue up and arrive in a burst, and
 * a read, which cannot pass them, is a round trip for each line.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>

#include "compat.h"
#include "sim.h"

#define BURST_STEP_NS	4

static void arrive(struct sim_panel *p, const struct sim_gpio_write *w, s64 at)
{
	sim_set_pins(p, (p->driven & ~w->inputs) | w->outputs,
		     (p->levels & ~w->mask) | (w->levels & w->mask), at);
}

/* The last of the burst arrives @at. */
static void deliver(struct sim_panel *p, s64 at)
{
	unsigned int i;

	for (i = 0; i < p->posted_count; i++)
		arrive(p, &p->posted[i], at - (p->posted_count - 1 - i) * BURST_STEP_NS);
	p->posted_count = 0;
}

/* Called with the lock, by whoever is about to look at the panel. */
void sim_gpio_catch_up(struct sim_panel *p, s64 now)
{
	if (now >= p->posted_until || p->posted_count == ARRAY_SIZE(p->posted))
		deliver(p, min(now, p->posted_until));
}

static void update(struct gpio_chip *gc, u32 inputs, u32 outputs, u32 mask, u32 levels)
{
	const struct sim_gpio_write write = { inputs, outputs, mask, levels };
	struct sim_panel *p = gpiochip_get_data(gc);
	s64 now = sim_now();

	if (READ_ONCE(p->config.unplugged))
		return;

	spin_lock_bh(&p->lock);
	p->state.transfers++;
	if (p->config.posted_ns) {
		sim_gpio_catch_up(p, now);
		if (!p->posted_count)
			p->posted_until = now + p->config.posted_ns;
		p->posted[p->posted_count++] = write;
	} else {
		arrive(p, &write, now);
	}
	spin_unlock_bh(&p->lock);
}

/* On a real chip this goes through pinctrl, which takes a mutex. */
static int sim_direction_input(struct gpio_chip *gc, unsigned int line)
{
	WARN_ON_ONCE(!in_task());
	update(gc, BIT(line), 0, 0, 0);

	return 0;
}

static int sim_direction_output(struct gpio_chip *gc, unsigned int line, int value)
{
	struct sim_panel *p = gpiochip_get_data(gc);

	if (READ_ONCE(p->config.gpio_fail) || READ_ONCE(p->config.unplugged))
		return -EIO;

	update(gc, 0, BIT(line), BIT(line), value ? BIT(line) : 0);

	return 0;
}

static SIM_GPIO_SET_RESULT sim_set(struct gpio_chip *gc, unsigned int line, int value)
{
	update(gc, 0, 0, BIT(line), value ? BIT(line) : 0);

	return SIM_GPIO_SET_DONE;
}

static SIM_GPIO_SET_RESULT sim_set_multiple(struct gpio_chip *gc, unsigned long *mask,
					    unsigned long *bits)
{
	update(gc, 0, 0, *mask, *bits);

	return SIM_GPIO_SET_DONE;
}

static unsigned long sample(struct sim_panel *p, unsigned long mask)
{
	int half_trip = READ_ONCE(p->config.read_ns) / 2;

	if (half_trip)
		ndelay(half_trip);

	spin_lock_bh(&p->lock);
	p->state.transfers++;
	if (p->posted_count)
		deliver(p, min(sim_now(), p->posted_until));
	mask &= mask & PIN_DB ? sim_parallel_sample(p, sim_now()) : p->pins;
	spin_unlock_bh(&p->lock);

	if (half_trip)
		ndelay(half_trip);

	return mask;
}

static int sim_get_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	struct sim_panel *p = gpiochip_get_data(gc);
	unsigned int line;

	if (READ_ONCE(p->config.unplugged))
		return -EIO;

	*bits = 0;
	if (!READ_ONCE(p->config.read_ns)) {
		*bits = sample(p, *mask);
		return 0;
	}

	for_each_set_bit(line, mask, PIN_COUNT)
		bits[0] |= sample(p, BIT(line));

	return 0;
}

static int sim_get(struct gpio_chip *gc, unsigned int line)
{
	struct sim_panel *p = gpiochip_get_data(gc);

	return READ_ONCE(p->config.unplugged) ? -EIO : !!sample(p, BIT(line));
}

int sim_add_gpio(struct device *dev, const char *label, const char *const *names,
		 struct sim_panel *p)
{
	struct gpio_chip *gc = devm_kzalloc(dev, sizeof(*gc), GFP_KERNEL);

	if (!gc)
		return -ENOMEM;

	gc->label = label;
	gc->names = names;
	gc->parent = dev;
	gc->owner = THIS_MODULE;
	gc->base = -1;
	gc->ngpio = PIN_COUNT;
	gc->direction_input = sim_direction_input;
	gc->direction_output = sim_direction_output;
	gc->get = sim_get;
	gc->get_multiple = sim_get_multiple;
	gc->set = sim_set;
	gc->set_multiple = sim_set_multiple;

	return devm_gpiochip_add_data(dev, gc, p);
}
