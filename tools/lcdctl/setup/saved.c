// SPDX-License-Identifier: GPL-2.0-only
/* The file of saved lines. A function that can fail returns the cause, or NULL. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "file.h"
#include "saved.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define HEADING		"# Displays for \"lcdctl attach --saved\", one to a line. See lcdctl(1)."

/* @lines gets every line as it stands, comments too; none if there is no file. */
const char *saved_read(struct strings *lines)
{
	size_t len;
	char *rest = file_read(SAVED_FILE, &len);
	const char *line_end = rest && !strchr(rest, '\n') ? "\r" : "\n";

	*lines = (struct strings){ };
	if (!rest && errno != ENOENT)
		return heap_printf("cannot read " SAVED_FILE ": %s", strerror(errno));
	if (rest && strlen(rest) != len)
		return SAVED_FILE " is not text: it has a NUL byte in it";

	if (rest && starts_with(rest, BYTE_ORDER_MARK))
		rest += strlen(BYTE_ORDER_MARK);
	while (rest && *rest)
		strings_add(lines, strsep(&rest, line_end));

	return NULL;
}

/* Return: the text for plan_make(), or NULL if @line is empty or a comment. */
const char *saved_display(const char *line)
{
	const char *text = string_trim(heap_printf("%s", line));

	return *text && *text != '#' ? text : NULL;
}

static bool write_lines(int fd, const struct strings *lines)
{
	size_t i;

	for (i = 0; i < lines->count; i++)
		if (dprintf(fd, "%s\n", lines->at[i]) < 0)
			return false;

	return !fsync(fd);
}

/* The file is replaced in one step, so a loss of power leaves the old or the new. */
static const char *saved_write(const struct strings *lines)
{
	const char *path = realpath(SAVED_FILE, NULL) ?: SAVED_FILE, *error = NULL;
	char *temporary = heap_printf("%s.XXXXXX", path);
	struct stat old = { .st_mode = 0644 };
	int fd;

	stat(path, &old);
	fd = mkstemp(temporary);
	if (fd < 0 || fchmod(fd, old.st_mode) || !write_lines(fd, lines) || close(fd) ||
	    rename(temporary, path)) {
		error = heap_printf("cannot write " SAVED_FILE ": %s", strerror(errno));
		unlink(temporary);
	}

	return error;
}

static bool is_line_of(const char *line, const struct description *display)
{
	const char *text = saved_display(line);
	struct plan plan;

	if (!text)
		return false;

	plan = plan_make(text);

	return plan.status == PLAN_READY && same_place(&plan.description, display);
}

/* Put @line where the display's saved line is, or at the end. NULL removes the display's. */
const char *saved_replace(const struct description *display, const char *line)
{
	struct strings old, new = { };
	const char *error = saved_read(&old);
	bool found = false;
	size_t i;

	if (error)
		return error;

	if (!old.count)
		strings_add(&new, HEADING);
	for (i = 0; i < old.count; i++) {
		bool same = is_line_of(old.at[i], display);

		if (!same || (line && !found))
			strings_add(&new, same ? line : old.at[i]);
		found |= same;
	}
	if (line && !found)
		strings_add(&new, line);

	return line || found ? saved_write(&new) : NULL;
}
