// SPDX-License-Identifier: GPL-2.0-only
/* Binding the device tree's displays, and writing to them. */

#include <glob.h>
#include <libgen.h>

#include "rig.h"

static const struct {
	const char *bus;
	const char *driver;
} buses[] = {
	{ "platform", "textlcd-gpio" },
	{ "spi", "textlcd-spi" },
	{ "i2c", "textlcd-i2c" },
};

static int last_fd = -1;

/* Return: the index in buses[] of the device at @path. */
static int find_node(const char *node, char path[128])
{
	snprintf(path, 128, "/sys/bus/platform/devices/%s", node);
	if (!access(path, F_OK))
		return 0;

	for (size_t bus = 1; bus < ARRAY_SIZE(buses); bus++) {
		glob_t found;

		snprintf(path, 128, "/sys/bus/%s/devices/*", buses[bus].bus);
		glob(path, 0, NULL, &found);
		for (size_t i = 0; i < found.gl_pathc; i++) {
			char link[128] = "", *name;

			snprintf(path, 128, "%s/of_node", found.gl_pathv[i]);
			if (readlink(path, link, sizeof(link) - 1) < 0)
				continue;

			name = basename(link);
			if (!strncmp(name, node, strlen(node)) && name[strlen(node)] == '@') {
				dirname(path);
				globfree(&found);
				return bus;
			}
		}
		globfree(&found);
	}
	FAIL("no node %s", node);
}

const char *node_path(const char *node)
{
	static char path[128];

	find_node(node, path);

	return path;
}

/* @driver is NULL for textlcd. */
int try_bind(const char *node, const char *driver)
{
	char path[128], file[128];
	int bus = find_node(node, path);

	snprintf(file, sizeof(file), "/sys/bus/%s/drivers/%s/bind", buses[bus].bus,
		 driver ? driver : buses[bus].driver);

	return try_write_file(file, basename(path));
}

void bind_node(const char *node)
{
	if (try_bind(node, NULL))
		FAIL("cannot bind %s", node);
}

static void unbind_device(char *path)
{
	char file[160];

	snprintf(file, sizeof(file), "%s/driver/unbind", path);
	write_file(file, basename(path));
}

void unbind_node(const char *node)
{
	char path[128];

	find_node(node, path);
	unbind_device(path);
}

void unbind_all(void)
{
	static const char *const drivers[] = {
		"platform/drivers/textlcd-gpio", "platform/drivers/hd44780",
		"spi/drivers/textlcd-spi", "i2c/drivers/textlcd-i2c", "i2c/drivers/pcf857x",
		"i2c/drivers/mcp230xx", "spi/drivers/74x164",
	};

	if (last_fd >= 0)
		close(last_fd);
	last_fd = -1;

	for (size_t i = 0; i < ARRAY_SIZE(drivers); i++) {
		char pattern[128];
		glob_t found;

		snprintf(pattern, sizeof(pattern), "/sys/bus/%s/*/modalias", drivers[i]);
		if (glob(pattern, 0, NULL, &found))
			continue;
		for (size_t k = 0; k < found.gl_pathc; k++)
			unbind_device(dirname(found.gl_pathv[k]));
		globfree(&found);
	}
}

/* A node's name says what kind of module it needs. */
static void plug_for(const char *node, const char *settings)
{
	bool expander = strstr(node, "expander");
	char all[256];

	unbind_all();
	snprintf(all, sizeof(all), "%s %s",
		 expander ? "backpack=1 addr=0x38" : strstr(node, "i2c") ? "backpack=1" :
		 !strncmp(node, "spi", 3) ? "plug=amc1602a" : "", settings);
	plug(all);
	if (expander)
		CHECK(!try_bind("pcf", "pcf857x"));
	if (!strcmp(node, "on-mcp23008"))
		CHECK(!try_bind("mcp23008-peer", "mcp230xx"));
}

/*
 * Replace whatever was there with a new module, and textlcd on @node.
 * Return: /dev/lcd, blank and settled; it is closed by the next start.
 */
int start(const char *node, const char *settings)
{
	context("%s %s", node, settings);
	plug_for(node, settings);
	bind_node(node);
	last_fd = open("/dev/lcd", O_RDWR);
	CHECK(last_fd >= 0 && !fsync(last_fd));
	CHECK_EQ(cell_at(0, 0)->code, ' ');

	return last_fd;
}

/* Likewise with the kernel's own driver, which leaves the power-on time to others. */
int start_peer(const char *node, const char *settings)
{
	context("hd44780 on %s %s", node, settings);
	plug_for(node, settings);
	sleep_ms(50);
	CHECK(!try_bind(node, "hd44780"));
	last_fd = open("/dev/lcd", O_WRONLY);
	CHECK(last_fd >= 0);
	CHECK_EQ(cell_at(0, 0)->code, ' ');

	/* It takes an expander's lines in an order that the controller dislikes. */
	if (strstr(node, "expander") || strstr(node, "mcp"))
		sim("forgive=1");

	return last_fd;
}

void put(int fd, const char *text)
{
	CHECK_EQ(write(fd, text, strlen(text)), strlen(text));
}

void show_bytes(int fd, const void *bytes, size_t len)
{
	CHECK_EQ(write(fd, bytes, len), len);
	CHECK(!fsync(fd));
}

void show(int fd, const char *text)
{
	show_bytes(fd, text, strlen(text));
}

void change(int fd, unsigned long request, const void *arg)
{
	CHECK(!ioctl(fd, request, arg));
	CHECK(!fsync(fd));
}

void set_modes(int fd, __u32 mask, __u32 flags)
{
	change(fd, TEXTLCD_SET_MODES, &(struct textlcd_modes){ mask, flags });
}
