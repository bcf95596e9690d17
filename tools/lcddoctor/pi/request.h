/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_REQUEST_H
#define LCDDOCTOR_REQUEST_H

#include <stdbool.h>
#include <stddef.h>

#include "config.h"
#include "setup/heap.h"
#include "setup/params.h"

/**
 * struct request - a dtoverlay= line, with the dtparam= lines below it
 * @line: the dtoverlay= line
 * @name: the overlay that it names
 * @overlay: that overlay, or NULL if it is not one of textlcd's
 * @settings: the valid parameters on those lines
 * @certain: no filter leaves it in doubt whether the firmware uses those lines
 */
struct request {
	const struct config_line *line;
	const char *name;
	const struct overlay *overlay;
	struct strings settings;
	bool certain;
};

struct requests {
	struct request *at;
	size_t count;
};

struct requests requests_read(const struct config *config);

#endif
