/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_NODES_H
#define LCDCTL_DOCTOR_NODES_H

#include <stdbool.h>
#include <stddef.h>

/**
 * struct node - a display that the kernel has been told of
 * @path: its folder in the device tree, or NULL if it came through new_device
 * @device: its folder in sysfs, or NULL if the kernel has made no device of it
 * @plain: it is a "hit,hd44780", which no overlay of ours makes
 */
struct node {
	const char *path, *device;
	bool plain;
};

struct nodes {
	struct node *at;
	size_t count;
};

struct nodes nodes_find(void);
bool node_is_enabled(const char *path);
const char *node_device(const char *path, const char *pattern);
const char *node_name(const char *path);

#endif
