// SPDX-License-Identifier: GPL-2.0-only
/* Finds the known name that is closest to a misspelt one. */

#include <ctype.h>
#include <limits.h>
#include <string.h>
#include <sys/param.h>

#include "report.h"
#include "spelling.h"

#define MAX_NAME	48
#define MIN_PART	3
#define FAR		UINT_MAX

static bool same_letter(char a, char b)
{
	return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* Return: how many letters must be added, dropped, changed or swapped. Case is free. */
static unsigned int edit_distance(const char *a, const char *b)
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
			d[i][j] = MIN(d[i][j], d[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]));
			if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
			    same_letter(a[i - 2], b[j - 1]))
				d[i][j] = MIN(d[i][j], d[i - 2][j - 2] + 1);
		}
	}

	return d[a_len][b_len];
}

/* One edit is allowed for every four letters. */
bool spelling_is_near(const char *word, const char *name)
{
	return edit_distance(word, name) <= (MIN(strlen(word), strlen(name)) + 1) / 4;
}

/* As "width" is of "display_width". */
static bool is_part(const char *part, const char *whole)
{
	return strlen(part) >= MIN_PART && strstr(whole, part);
}

/* Ranks a typo first, then a substring, then a name with the same first letter. */
static unsigned int distance(const char *word, const char *name)
{
	unsigned int edits = edit_distance(word, name);

	if (spelling_is_near(word, name))
		return edits;
	if (is_part(word, name) || is_part(name, word))
		return MAX_NAME;
	if (same_letter(*word, *name) && edits <= MAX(strlen(word), strlen(name)) * 2 / 3)
		return MAX_NAME + edits;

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
