/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_ARRAY_H
#define LCDCTL_ARRAY_H

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof((a)[0]))

#endif
