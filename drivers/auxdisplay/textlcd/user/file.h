/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_FILE_H
#define TEXTLCD_FILE_H

extern const struct file_operations textlcd_fops;

#endif
