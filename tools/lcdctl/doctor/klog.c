// SPDX-License-Identifier: GPL-2.0-only
/* The kernel's log, read once and left as it is. */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

#include "klog.h"
#include "report.h"

#define MAX_RECORD	8192
/* The most that a bus says before it names the node that it refuses. */
#define MAX_LEAD	2

static struct record {
	int level;
	const char *text;
} *records;
static size_t count;
static bool readable;

/* "PRIORITY,...;text\n". A program's lines never have the kernel's facility. */
static void add_record(const char *raw)
{
	const char *text = strchr(raw, ';');
	long priority = strtol(raw, NULL, 10);

	if (!text || LOG_FAC(priority) != LOG_KERN)
		return;

	records = heap_resize(records, count + 1, sizeof(*records));
	records[count].level = LOG_PRI(priority);
	records[count++].text = heap_printf("%.*s", (int)strcspn(text + 1, "\n"), text + 1);
}

/* Until this has been called, or if it says why it cannot, the log is empty. */
void klog_read(void)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	char raw[MAX_RECORD + 1];
	ssize_t len;

	if (fd < 0) {
		report_unreadable("The kernel's log", errno);
		return;
	}

	/* EPIPE: the oldest records were overwritten meanwhile. */
	while ((len = read(fd, raw, MAX_RECORD)) > 0 || (len < 0 && errno == EPIPE)) {
		raw[len < 0 ? 0 : len] = '\0';
		add_record(raw);
	}
	close(fd);
	readable = true;
}

bool klog_is_readable(void)
{
	return readable;
}

/* Return: the latest line that has @part in it, or NULL. */
const char *klog_last(const char *part)
{
	size_t i;

	for (i = count; i--;)
		if (strstr(records[i].text, part))
			return records[i].text;

	return NULL;
}

static bool is_error(size_t i)
{
	return records[i].level <= LOG_ERR;
}

static bool ends_in(const char *text, const char *ending)
{
	size_t len = strlen(text), end_len = strlen(ending);

	return len >= end_len && !strcmp(text + len - end_len, ending);
}

/* A line with another path in it is the end of another node's story. */
static bool leads_up_to(size_t i, const char *ending)
{
	return is_error(i) && (!strstr(records[i].text, " /") || ends_in(records[i].text, ending));
}

/* Return: the latest error that ends so, after the errors that lead straight up to it. */
struct strings klog_errors_up_to(const char *ending)
{
	struct strings lines = { };
	size_t end = count, start;

	while (end && !(is_error(end - 1) && ends_in(records[end - 1].text, ending)))
		end--;
	if (!end)
		return lines;

	start = end - 1;
	while (start && end - start <= MAX_LEAD && leads_up_to(start - 1, ending))
		start--;
	while (start < end)
		strings_add(&lines, records[start++].text);

	return lines;
}
