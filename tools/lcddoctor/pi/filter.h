/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDDOCTOR_FILTER_H
#define LCDDOCTOR_FILTER_H

enum applies { APPLIES_NEVER, APPLIES_MAYBE, APPLIES_ALWAYS };

enum { FILTER_MODEL, FILTER_OFF, FILTER_OTHER, FILTER_TYPES };

/* The latest [line] of each type, or NULL, and whether it matches this machine. */
struct filters {
	const char *line[FILTER_TYPES];
	enum applies applies[FILTER_TYPES];
};

void filters_add(struct filters *filters, const char *line);
enum applies filters_evaluate(const struct filters *filters, const char **blocker);

#endif
