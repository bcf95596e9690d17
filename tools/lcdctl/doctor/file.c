// SPDX-License-Identifier: GPL-2.0-only
/* Read-only helpers for files, sysfs and the device tree. */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "file.h"

#define CHUNK		4096
#define MAX_FILE_SIZE	(8 << 20)

/* Return: the length, or -1. st_size is wrong for files in sysfs. */
static ssize_t read_all(int fd, char **bytes)
{
	ssize_t len = 0, got;

	do {
		*bytes = heap_resize(*bytes, len + CHUNK, 1);
		got = read(fd, *bytes + len, CHUNK);
		len += got;
	} while (got > 0 && len <= MAX_FILE_SIZE);

	if (got > 0)
		errno = EFBIG;

	return got ? -1 : len;
}

/* Return: the bytes and a NUL, or NULL with errno set. No device or pipe is opened. */
char *file_read(const char *path, size_t *len)
{
	char *bytes = NULL;
	struct stat st;
	ssize_t got;
	int fd;

	if (stat(path, &st))
		return NULL;

	errno = S_ISDIR(st.st_mode) ? EISDIR : EINVAL;
	fd = S_ISREG(st.st_mode) ? open(path, O_RDONLY) : -1;
	if (fd < 0)
		return NULL;

	got = read_all(fd, &bytes);
	close(fd);
	if (got < 0) {
		free(bytes);
		return NULL;
	}

	bytes = heap_resize(bytes, got + 1, 1);
	bytes[got] = '\0';
	if (len)
		*len = got;

	return bytes;
}

/* Cut a line off @text. Return: it without white space at its ends, or NULL after the last. */
char *file_next_line(char **text)
{
	char *line = strsep(text, "\n"), *end;

	if (!line)
		return NULL;

	line += strspn(line, " \t");
	for (end = line + strlen(line); end > line && isspace((unsigned char)end[-1]); end--)
		end[-1] = '\0';

	return line;
}

/* Return: an attribute in sysfs or a property's first string; "" if there is none. */
const char *file_attr(const char *folder, const char *name)
{
	char *text = file_read(heap_printf("%s/%s", folder, name), NULL);

	return text ? file_next_line(&text) : "";
}

bool file_exists(const char *path)
{
	return !access(path, F_OK);
}

/* Return: where a link leads, or "". */
const char *file_resolve(const char *folder, const char *name)
{
	return realpath(heap_printf("%s/%s", folder, name), NULL) ?: "";
}

const char *base_name(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

/* The pattern may have {braces}. */
struct strings file_glob(const char *pattern)
{
	struct strings paths = { };
	glob_t found;
	size_t i;

	if (glob(pattern, GLOB_BRACE, NULL, &found))
		return paths;

	for (i = 0; i < found.gl_pathc; i++)
		strings_add(&paths, heap_printf("%s", found.gl_pathv[i]));
	globfree(&found);

	return paths;
}

/* Return: the path of a file that "make install" or the package has brought, or NULL. */
const char *file_installed(const char *name)
{
	const char *path = heap_printf("/usr/local/share/textlcd/%s", name);

	if (!file_exists(path))
		path = heap_printf("/usr/share/textlcd/%s", name);

	return file_exists(path) ? path : NULL;
}
