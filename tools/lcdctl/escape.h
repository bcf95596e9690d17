/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_ESCAPE_H
#define LCDCTL_ESCAPE_H

#include <stdbool.h>

enum escape_state {
	ESCAPE_NONE,
	ESCAPE_START,		/* after ESC */
	ESCAPE_INTERMEDIATE,	/* as after ESC ( */
	ESCAPE_CSI_START,	/* after ESC [ */
	ESCAPE_CSI,		/* in its parameters */
	ESCAPE_CSI_END,		/* just after its final byte */
	ESCAPE_STRING,		/* in a title or a link, which BEL or ESC \ ends */
	ESCAPE_CHARLCD,		/* after ESC [ L */
	ESCAPE_CHARLCD_ARGS,	/* in its x, y or G, which ';' ends */
};

bool escape_consume(enum escape_state *state, int ch);

#endif
