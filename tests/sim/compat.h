/* SPDX-License-Identifier: GPL-2.0-only */
/* Differences between the kernel versions that the simulator builds on. */
#ifndef LCDSIM_COMPAT_H
#define LCDSIM_COMPAT_H

#include <linux/version.h>

/* What a gpio_chip's .set and .set_multiple return, and the value for success. */
#if KERNEL_VERSION(6, 17, 0) <= LINUX_VERSION_CODE
#define SIM_GPIO_SET_RESULT	int
#else
#define SIM_GPIO_SET_RESULT	void
#endif
#define SIM_GPIO_SET_DONE	((SIM_GPIO_SET_RESULT)0)

#endif
