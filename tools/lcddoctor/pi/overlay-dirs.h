/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_OVERLAY_DIRS_H
#define LCDDOCTOR_OVERLAY_DIRS_H

void overlay_dirs_print(const char *root);

#endif
