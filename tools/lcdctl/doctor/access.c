// SPDX-License-Identifier: GPL-2.0-only
/* Why may this user not use a device file? */

#include <grp.h>
#include <pwd.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "access.h"
#include "file.h"
#include "report.h"

#define GROUP_RW	0060
#define UDEV_RULE	"/{etc,usr/lib,lib}/udev/rules.d/60-textlcd.rules"

/* find_user() and find_group() read the files, since a static program has no NSS. */
static const char *find_user(void)
{
	FILE *file = fopen("/etc/passwd", "r");
	const struct passwd *user;

	if (!file)
		return "$USER";

	while ((user = fgetpwent(file)) && user->pw_uid != getuid())
		;
	fclose(file);

	return user ? user->pw_name : "$USER";
}

static const struct group *find_group(gid_t gid)
{
	FILE *file = fopen("/etc/group", "r");
	const struct group *group;

	if (!file)
		return NULL;

	while ((group = fgetgrent(file)) && group->gr_gid != gid)
		;
	fclose(file);

	return group;
}

static bool is_member(const struct group *group, const char *user)
{
	char **member;

	for (member = group->gr_mem; *member; member++)
		if (!strcmp(*member, user))
			return true;

	return false;
}

void access_report_denied(const char *path, const struct stat *st)
{
	const struct group *group = find_group(st->st_gid);
	const char *name = group ? group->gr_name : heap_printf("%u", st->st_gid);
	const char *user = find_user();

	report(REPORT_PROBLEM, "You have no permission to use %s: its group is %s, its mode %o.",
	       path, name, st->st_mode & ACCESSPERMS);

	if (st->st_gid && (st->st_mode & GROUP_RW) == GROUP_RW) {
		if (group && is_member(group, user)) {
			report(REPORT_CURE, "Log in again: you have joined %s since.", name);
		} else {
			report(REPORT_CURE, "Join that group, and log in again:");
			report(REPORT_CODE, "sudo usermod -aG %s %s", name, user);
		}
	} else if (file_glob(UDEV_RULE).count) {
		report(REPORT_CURE, "Have udev apply textlcd's rule:");
		report(REPORT_CODE, "sudo udevadm trigger --subsystem-match=misc");
	} else {
		report(REPORT_CURE, "Install textlcd again, and reboot: its udev rule is missing.");
	}
}
