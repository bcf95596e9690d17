/* SPDX-License-Identifier: GPL-2.0-only */
/* Stands in for the kernel's header when driver sources are built as a program. */
#ifndef HOST_LINUX_COMPILER_H
#define HOST_LINUX_COMPILER_H

#define READ_ONCE(x)		(x)
#define WRITE_ONCE(x, value)	((x) = (value))

#endif
