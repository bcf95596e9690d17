// SPDX-License-Identifier: GPL-2.0-only
/* The picture as a Matrix Orbital module would hold it. No I/O. */

#include <string.h>
#include <sys/param.h>

#include "module.h"

void module_init(struct module *m)
{
	*m = (struct module){ .rows = MAX_ROWS, .cols = MAX_COLS, .wrap = true };
	m->settings = NO_SETTINGS;
	module_clear(m);
}

void module_resize(struct module *m, unsigned int rows, unsigned int cols)
{
	m->rows = MIN(rows, MAX_ROWS);
	m->cols = MIN(cols, MAX_COLS);
}

void module_clear(struct module *m)
{
	memset(m->cells, ' ', sizeof(m->cells));
	m->pos = (struct position){ 0, 0 };
	m->cursor_fixed = false;
}

static void next_row(struct module *m)
{
	m->pos.col = 0;
	if (m->pos.row + 1 < m->rows) {
		m->pos.row++;
	} else if (m->scroll) {
		m->pos.row = m->rows - 1;
		memmove(m->cells, m->cells + 1, m->pos.row * sizeof(m->cells[0]));
		memset(m->cells[m->pos.row], ' ', sizeof(m->cells[0]));
	} else {
		m->pos.row = 0;
	}
}

void module_print(struct module *m, __u8 code)
{
	if (m->wrap && m->pos.col == m->cols && m->pos.row < m->rows)
		next_row(m);
	if (m->pos.row < MAX_ROWS && m->pos.col < MAX_COLS)
		m->cells[m->pos.row][m->pos.col++] = code;
}

/* Return: the type code of the smallest model that covers the display, or of the largest. */
__u8 module_type(const struct module *m)
{
	static const struct model {
		__u8 cols, rows, type;
	} models[] = {
		{  8, 2, 0x01 },	/* LCD0821 */
		{ 16, 2, 0x32 },	/* VFD1621 */
		{ 20, 2, 0x03 },	/* LCD2021 */
		{ 40, 2, 0x06 },	/* LCD4021 */
		{ 16, 4, 0x04 },	/* LCD1641 */
		{ 20, 4, 0x05 },	/* LCD2041 */
		{ 40, 4, 0x07 },	/* LCD4041 */
		{ }
	};
	const struct model *model = models;

	while (model[1].type && (model->cols < m->cols || model->rows < m->rows))
		model++;

	return model->type;
}
