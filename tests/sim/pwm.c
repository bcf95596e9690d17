// SPDX-License-Identifier: GPL-2.0-only
/* A PWM output that dims the panel's backlight. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/math64.h>
#include <linux/pwm.h>
#include <linux/version.h>

#include "sim.h"

#if KERNEL_VERSION(6, 9, 0) > LINUX_VERSION_CODE
#define pwmchip_parent(chip)	((chip)->dev)

static struct pwm_chip *devm_pwmchip_alloc(struct device *dev, unsigned int npwm, size_t extra)
{
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->dev = dev;
	chip->npwm = npwm;

	return chip;
}
#endif

static int sim_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	struct sim_panel *p = dev_get_drvdata(pwmchip_parent(chip));

	spin_lock_bh(&p->lock);
	p->pwm = state->enabled ? pwm_get_relative_duty_cycle(state, 255) : 0;
	spin_unlock_bh(&p->lock);

	return 0;
}

static const struct pwm_ops sim_pwm_ops = {
	.apply = sim_pwm_apply,
};

int sim_add_pwm(struct device *dev)
{
	struct pwm_chip *chip = devm_pwmchip_alloc(dev, 1, 0);

	if (IS_ERR(chip))
		return PTR_ERR(chip);

	chip->ops = &sim_pwm_ops;

	return devm_pwmchip_add(dev, chip);
}
