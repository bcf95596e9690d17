// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl: control a textlcd display. This file reads the command line. */

#include <errno.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "args.h"
#include "array.h"
#include "bar.h"
#include "big.h"
#include "cells.h"
#include "device.h"
#include "doctor/doctor.h"
#include "fail.h"
#include "glyph.h"
#include "marquee.h"
#include "settings.h"
#include "show.h"
#include "version.h"

#define HELP_COLUMN	37

/*
 * A command's function gets its arguments, already counted, in a NULL-ended array.
 * A command without a function is an ioctl without an argument.
 */
static const struct command {
	const char *name;
	const char *args;
	const char *help;
	int min_args, max_args;
	void (*run)(char **args);
	unsigned long request;
} commands[] = {
	{ "info", "", "show size, controller and capabilities", 0, 0, cmd_info, 0 },
	{ "show", "[--row N] [--align left|center|right] [--wrap] [--scroll] [FILE]",
	  "replace all rows, or one, with text", 0, INT_MAX, cmd_show, 0 },
	{ "read", "", "print the rows as text", 0, 0, cmd_read, 0 },
	{ "cells", "", "print every cell's code in hex", 0, 0, cmd_cells, 0 },
	{ "put", "[--hex] ROW COL CODES", "put raw codes into cells", 3, 4, cmd_put, 0 },
	{ "frame", "[FILE]", "replace all rows with lines of raw codes", 0, 1, cmd_frame, 0 },
	{ "marquee", "[--step MS] [--rest MS] [--col COL] [--width COLS] ROW [TEXT]",
	  "scroll text through a row, or stop", 1, INT_MAX, cmd_marquee, 0 },
	{ "bar", "[--max MAX] [--col COL] [--width COLS] ROW VALUE",
	  "draw a bar graph, of 100 by default", 2, INT_MAX, cmd_bar, 0 },
	{ "big", "[--align left|center|right] [--col COL] [--width COLS] ROW TEXT",
	  "draw digits two rows high", 2, INT_MAX, cmd_big, 0 },
	{ "glyph", "[SLOT [--decimal] [ROWS | --file FILE]]", "show or define custom glyphs", 0, 4,
	  cmd_glyph, 0 },
	{ "cursor", "[ROW COL]", "show or set the cursor's position", 0, 2, cmd_cursor, 0 },
	{ "move", "ROWS COLS", "move the cursor; negative is up and left", 2, 2, cmd_move, 0 },
	{ "shift", "[COL]", "show or set the column at the left edge", 0, 1, cmd_shift, 0 },
	{ "step", "COLS", "shift the picture left; negative is right", 1, 1, cmd_step, 0 },
	{ "mode", "[NAME on|off]...", "show or change modes", 0, INT_MAX, cmd_mode, 0 },
	{ "backlight", "on [--for SECONDS]|off", "switch the backlight", 1, 3, cmd_backlight, 0 },
	{ "timeout", "[SECONDS]", "show or set when a still picture goes dark", 0, 1,
	  cmd_timeout, 0 },
	{ "contrast", "[VALUE]", "show contrast and its maximum, or set it", 0, 1,
	  cmd_contrast, 0 },
	{ "clear", "", "blank the display, then as home", 0, 0, NULL, TEXTLCD_CLEAR },
	{ "home", "", "cursor to the start, and undo the shift", 0, 0, NULL, TEXTLCD_HOME },
	{ "reset", "", "clear, forget glyphs, restore modes", 0, 0, NULL, TEXTLCD_RESET },
	{ "reinit", "", "initialise the controller; keep the picture", 0, 0, NULL, TEXTLCD_REINIT },
	{ "rom-test", "", "show a pattern that tells the ROMs apart", 0, 0, cmd_rom_test, 0 },
	{ "doctor", "[--scan BUS]", "find why a display does not work", 0, 2, cmd_doctor, 0 },
};

static void print_usage(void)
{
	size_t i;

	puts("Usage: lcdctl [-d DEVICE] COMMAND [ARGUMENT]...\n"
	     "Control a character display. Rows, columns and slots count from 0.\n\n"
	     "  -d, --device DEVICE                the display (default /dev/lcd)\n"
	     "  -h, --help                         show this text\n"
	     "  -V, --version                      show the version\n");
	for (i = 0; i < ARRAY_SIZE(commands); i++) {
		int column = printf("  %s %s", commands[i].name, commands[i].args);

		if (column >= HELP_COLUMN) {
			putchar('\n');
			column = 0;
		}
		printf("%*s%s\n", HELP_COLUMN - column, "", commands[i].help);
	}
	puts("\nTo show text, write to the device: echo Hello > /dev/lcd\n"
	     "Exit status: 0 done, 1 failed, 2 bad arguments. See also lcdctl(1).");
}

static void run(char **words, int count)
{
	const struct command *command = NULL;
	size_t i;

	if (!count)
		fail(EXIT_USAGE, "no command given; try lcdctl --help");

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(words[0], commands[i].name))
			command = &commands[i];
	if (!command)
		fail(EXIT_USAGE, "unknown command '%s'; try lcdctl --help", words[0]);

	usage_set(command->name, command->args);
	if (count == 2 && !strcmp(words[1], "--help"))
		printf("Usage: lcdctl %s %s\n  %s\n", command->name, command->args, command->help);
	else if (count - 1 < command->min_args || count - 1 > command->max_args)
		usage_error();
	else if (command->run)
		command->run(words + 1);
	else
		device_change(command->request, NULL, NULL);
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "device", required_argument, NULL, 'd' },
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' },
		{ NULL, 0, NULL, 0 }
	};
	int option;

	/* Stop at the command, so that its negative numbers are not options. */
	while ((option = getopt_long(argc, argv, "+d:hV", options, NULL)) == 'd')
		device = optarg;

	if (option == 'h')
		print_usage();
	else if (option == 'V')
		puts("lcdctl (textlcd) " LCDCTL_VERSION);
	else if (option == -1)
		run(argv + optind, argc - optind);
	else
		fail(EXIT_USAGE, "try lcdctl --help");

	device_close();
	if (fflush(stdout))
		fail(EXIT_FAILURE, "cannot write the output: %s", strerror(errno));

	return EXIT_SUCCESS;
}
