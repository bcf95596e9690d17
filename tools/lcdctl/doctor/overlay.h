/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_OVERLAY_H
#define LCDCTL_DOCTOR_OVERLAY_H

#include <stdbool.h>

#include "config.h"
#include "dtbo.h"

/**
 * struct overlay - what a dtoverlay= line loads
 * @line: that line, or NULL for the base tree
 * @name: as the line has it
 * @parameters: the rest of the line
 * @path: where the firmware looks for it
 * @error: from dtbo_read()
 * @dtbo: its parameters, if there was no error
 * @ours: it is one of textlcd's, or meant to be
 */
struct overlay {
	const struct config_line *line;
	const char *name, *parameters, *path;
	int error;
	struct dtbo dtbo;
	bool ours;
};

void overlay_load(struct overlay *overlay, const struct config *config,
		  const struct config_line *line);
void overlay_check_file(const struct overlay *overlay, const struct config *config);
void overlay_report_copy(const struct overlay *overlay, const char *source);
const char *overlay_installed(const struct overlay *overlay);

#endif
