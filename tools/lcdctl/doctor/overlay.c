// SPDX-License-Identifier: GPL-2.0-only
/* Is the overlay that a line names where the firmware looks? */

#include <errno.h>
#include <string.h>

#include "file.h"
#include "overlay.h"
#include "report.h"
#include "spelling.h"

#define SUFFIX	".dtbo"

/* Every copy of an overlay of ours, wherever it is. Those of the installer come first. */
static struct strings find_copies(const struct config *config)
{
	return file_glob(heap_printf("{%s,%s{,/*,/*/*}}/textlcd-*" SUFFIX,
				     file_installed("overlays") ?: config->folder, config->folder));
}

static const char *name_of(const char *path)
{
	const char *name = base_name(path);

	return heap_printf("%.*s", (int)(strlen(name) - strlen(SUFFIX)), name);
}

static struct strings names_of(const struct strings *copies)
{
	struct strings names = { };
	size_t i, j;

	for (i = 0; i < copies->count; i++) {
		const char *name = name_of(copies->at[i]);

		for (j = 0; j < names.count && strcmp(names.at[j], name); j++)
			;
		if (j == names.count)
			strings_add(&names, name);
	}

	return names;
}

static bool is_meant_for_ours(const char *name)
{
	return strstr(name, "textlcd") ||
	       spelling_is_near(heap_printf("%.*s", (int)strcspn(name, "-_"), name), "textlcd");
}

void overlay_load(struct overlay *overlay, const struct config *config,
		  const struct config_line *line)
{
	size_t len = strcspn(line->value, ",:");

	overlay->line = line;
	overlay->name = heap_printf("%.*s", (int)len, line->value);
	overlay->parameters = line->value + len + !!line->value[len];
	overlay->path = heap_printf("%s%s%s", config->overlays, overlay->name, SUFFIX);
	overlay->error = dtbo_read(&overlay->dtbo, overlay->path);
	overlay->ours = overlay->error == -ENOENT ? is_meant_for_ours(overlay->name) :
						    !strncmp(overlay->name, "textlcd-", 8);
}

/* Return: the installer's own copy, or NULL. */
const char *overlay_installed(const struct overlay *overlay)
{
	return file_installed(heap_printf("overlays/%s%s", overlay->name, SUFFIX));
}

/* @source is a good copy, or NULL. */
void overlay_report_copy(const struct overlay *overlay, const char *source)
{
	const char *tool = file_installed("firmware-overlays");

	if (!source) {
		report(REPORT_CURE, "Install textlcd again, and reboot.");
		return;
	}

	report(REPORT_CURE, "Copy it there, and reboot:");
	if (tool && overlay_installed(overlay))
		report(REPORT_CODE, "sudo %s add", tool);
	else
		report(REPORT_CODE, "sudo install -D %s %s", source, overlay->path);
}

static void report_missing(const struct overlay *overlay, const struct config *config)
{
	struct strings copies = find_copies(config), names = names_of(&copies);
	const char *source = NULL;
	size_t i;

	for (i = 0; !source && i < copies.count; i++)
		if (!strcmp(name_of(copies.at[i]), overlay->name))
			source = copies.at[i];

	if (!source && names.count) {
		report(REPORT_PROBLEM, "%s: there is no overlay '%s'.", overlay->line->where,
		       overlay->name);
		spelling_report_cure(overlay->name, &names);
		return;
	}

	report(REPORT_PROBLEM, "%s: the firmware looks for %s, which is not there.",
	       overlay->line->where, overlay->path);
	overlay_report_copy(overlay, source);
}

void overlay_check_file(const struct overlay *overlay, const struct config *config)
{
	if (overlay->error == -ENOENT) {
		report_missing(overlay, config);
	} else if (overlay->error == -ENOEXEC) {
		report(REPORT_PROBLEM, "%s is damaged, or is no compiled overlay.", overlay->path);
		overlay_report_copy(overlay, overlay_installed(overlay));
	} else if (overlay->error) {
		report_unreadable(overlay->path, -overlay->error);
	}
}
