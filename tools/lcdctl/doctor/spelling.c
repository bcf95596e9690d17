// SPDX-License-Identifier: GPL-2.0-only
/* Which name was meant. */

#include <ctype.h>
#include <limits.h>
#include <string.h>
#include <sys/param.h>

#include "report.h"
#include "spelling.h"

#define MAX_NAME	48
#define MIN_PART	3
#define FAR		UINT_MAX

static bool alike(char a, char b)
{
	return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* Return: how many letters must be added, dropped, changed or swapped. Case is free. */
static unsigned int count_slips(const char *a, const char *b)
{
	size_t a_len = strlen(a), b_len = strlen(b), i, j;
	unsigned int d[MAX_NAME + 1][MAX_NAME + 1];

	if (a_len > MAX_NAME || b_len > MAX_NAME)
		return FAR;

	for (i = 0; i <= a_len; i++) {
		for (j = 0; j <= b_len; j++) {
			if (!i || !j) {
				d[i][j] = i + j;
				continue;
			}
			d[i][j] = MIN(d[i - 1][j], d[i][j - 1]) + 1;
			d[i][j] = MIN(d[i][j], d[i - 1][j - 1] + !alike(a[i - 1], b[j - 1]));
			if (i > 1 && j > 1 && alike(a[i - 1], b[j - 2]) &&
			    alike(a[i - 2], b[j - 1]))
				d[i][j] = MIN(d[i][j], d[i - 2][j - 2] + 1);
		}
	}

	return d[a_len][b_len];
}

/* One slip is allowed for every four letters. */
bool spelling_is_near(const char *word, const char *name)
{
	return count_slips(word, name) <= (MIN(strlen(word), strlen(name)) + 1) / 4;
}

/* As "width" is of "display_width". */
static bool is_part(const char *part, const char *whole)
{
	return strlen(part) >= MIN_PART && strstr(whole, part);
}

/* Lowest is a slip of the finger, then a name cut short or drawn out, then a good start. */
static unsigned int distance(const char *word, const char *name)
{
	unsigned int slips = count_slips(word, name);

	if (spelling_is_near(word, name))
		return slips;
	if (is_part(word, name) || is_part(name, word))
		return MAX_NAME;
	if (alike(*word, *name) && slips <= MAX(strlen(word), strlen(name)) * 2 / 3)
		return MAX_NAME + slips;

	return FAR;
}

/* Return: the names that are nearest, which is all of them if none is near. */
static struct strings find_nearest(const char *word, const struct strings *names)
{
	struct strings nearest = { };
	unsigned int least = FAR;
	size_t i;

	for (i = 0; i < names->count; i++)
		least = MIN(least, distance(word, names->at[i]));
	for (i = 0; i < names->count; i++)
		if (distance(word, names->at[i]) == least)
			strings_add(&nearest, names->at[i]);

	return nearest;
}

void spelling_report_cure(const char *word, const struct strings *names)
{
	struct strings nearest = find_nearest(word, names);

	if (nearest.count == 1)
		report(REPORT_CURE, "The nearest is '%s'. Correct it, and reboot.", nearest.at[0]);
	else if (nearest.count)
		report(REPORT_CURE, "Use one of these, and reboot: %s.", strings_join(&nearest));
	else
		report(REPORT_CURE, "Take it out, and reboot.");
}
