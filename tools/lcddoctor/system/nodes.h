/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_NODES_H
#define LCDDOCTOR_NODES_H

#include <stdbool.h>
#include <stddef.h>

#include "setup/params.h"

/**
 * struct node - a display that the kernel has been told of
 * @path: its folder in the device tree, or NULL if it came through new_device
 * @device: its folder in sysfs, or NULL if the kernel has made no device of it
 * @line: "FILE, line N" of the dtoverlay= line that asks for it, or NULL
 * @overlay: the overlay on that line
 * @explained: a problem with config.txt has been reported whose cure changes this node
 */
struct node {
	const char *path, *device, *line;
	const struct overlay *overlay;
	bool explained;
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
