// SPDX-License-Identifier: GPL-2.0-only
/* Tells the console what is on the glass once every driver has been shut down. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/reboot.h>

#include "sim.h"

static int report(struct sys_off_data *data)
{
	static char text[2 * LCDSIM_MAX_CELLS];
	static struct lcdsim_glass glass;
	struct device *dev = data->cb_data;
	struct sim_panel *p = dev_get_drvdata(dev);
	unsigned int breaches = 0, len = 0, late, i;

	if (!p->config.report)
		return NOTIFY_DONE;

	/* Other devices can take this long to shut down. */
	late = READ_ONCE(p->state.transfers);
	msleep(1500);
	late = READ_ONCE(p->state.transfers) - late;

	sim_read_glass(p, &glass);
	for (i = 0; i < glass.rows * glass.cols; i++) {
		if (!(i % glass.cols))
			text[len++] = '|';
		text[len++] = !glass.cells[i].flags ? '~' :
			      glass.cells[i].code >= ' ' ? glass.cells[i].code : '?';
	}
	for (i = 0; i < LCDSIM_BREACH_KINDS; i++)
		breaches += p->state.breaches[i];
	pr_emerg("%s at the end: %.*s, light %s, %u breaches, %u late transfers\n", dev_name(dev),
		 len, text, glass.backlight ? "on" : "off", breaches, late);

	return NOTIFY_DONE;
}

int sim_add_report(struct device *dev)
{
	return devm_register_sys_off_handler(dev, SYS_OFF_MODE_POWER_OFF_PREPARE,
					     SYS_OFF_PRIO_DEFAULT, report, dev) ?:
	       devm_register_sys_off_handler(dev, SYS_OFF_MODE_RESTART_PREPARE,
					     SYS_OFF_PRIO_DEFAULT, report, dev);
}
