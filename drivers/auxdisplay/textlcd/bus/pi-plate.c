// SPDX-License-Identifier: GPL-2.0-only
/* Adafruit's LCD Pi plate: an MCP23017 with a display, three colours and five keys. */

#include <linux/i2c.h>
#include <linux/input.h>
#include <linux/leds.h>

#include "mcp230xx.h"
#include "pi-plate.h"

#define PIN_RED		6
#define PIN_GREEN	7
#define PIN_BLUE	8

#define KEY_PORT	0
#define KEY_POLL_MS	25

/* From pin A0 on. A pressed key pulls its pin low. */
static const unsigned short textlcd_plate_codes[] = {
	KEY_SELECT, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT,
};

struct textlcd_plate_led {
	struct led_classdev led;
	struct textlcd_mcp *mcp;
	unsigned int pin;
};

static int textlcd_plate_set_led(struct led_classdev *led, enum led_brightness brightness)
{
	struct textlcd_plate_led *pl = container_of(led, struct textlcd_plate_led, led);

	return textlcd_mcp_set_lamp(pl->mcp, pl->pin, brightness);
}

static int textlcd_plate_add_led(struct device *dev, struct textlcd_mcp *mcp, const char *colour,
				 unsigned int pin)
{
	struct textlcd_plate_led *pl;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS))
		return 0;

	pl = devm_kzalloc(dev, sizeof(*pl), GFP_KERNEL);
	if (!pl)
		return -ENOMEM;

	pl->led.name = devm_kasprintf(dev, GFP_KERNEL, "%s:%s:" LED_FUNCTION_BACKLIGHT,
				      dev_name(dev), colour);
	if (!pl->led.name)
		return -ENOMEM;

	pl->mcp = mcp;
	pl->pin = pin;
	pl->led.brightness = 1;
	pl->led.max_brightness = 1;
	pl->led.brightness_set_blocking = textlcd_plate_set_led;
	pl->led.flags = LED_RETAIN_AT_SHUTDOWN | LED_HW_PLUGGABLE | LED_CORE_SUSPENDRESUME;

	return devm_led_classdev_register(dev, &pl->led);
}

static void textlcd_plate_poll(struct input_dev *input)
{
	struct textlcd_mcp *mcp = input_get_drvdata(input);
	int levels = textlcd_mcp_read_port(mcp, KEY_PORT);
	unsigned int i;

	/* After a loss of power the pull-ups are off, and the keys float. */
	if (levels < 0 || ((~levels & mcp->keys) && textlcd_mcp_check(mcp)))
		levels = mcp->keys;

	for (i = 0; i < ARRAY_SIZE(textlcd_plate_codes); i++)
		input_report_key(input, textlcd_plate_codes[i], !(levels & BIT(i)));
	input_sync(input);
}

static int textlcd_plate_add_keys(struct device *dev, struct textlcd_mcp *mcp)
{
	struct input_dev *input;
	unsigned int i;
	int ret;

	if (!IS_REACHABLE(CONFIG_INPUT))
		return 0;

	input = devm_input_allocate_device(dev);
	if (!input)
		return -ENOMEM;

	input->name = "LCD Pi plate keys";
	input->phys = dev_name(dev);
	input->id.bustype = BUS_I2C;
	input_set_drvdata(input, mcp);
	for (i = 0; i < ARRAY_SIZE(textlcd_plate_codes); i++)
		input_set_capability(input, EV_KEY, textlcd_plate_codes[i]);

	ret = input_setup_polling(input, textlcd_plate_poll);
	if (ret)
		return ret;

	input_set_poll_interval(input, KEY_POLL_MS);

	return input_register_device(input);
}

/* Return: the bus, or an error pointer after a log line that names the cause. */
struct textlcd_bus *textlcd_plate_probe(struct i2c_client *client)
{
	static const struct textlcd_board plate = {
		.pins = 16, .rs = 15, .rw = 14, .enable = 13, .data = { 12, 11, 10, 9 },
		.backlight = PIN_BLUE, .active_low = true, .fixed = true,
	};
	struct textlcd_mcp *mcp = textlcd_mcp_create(client, &plate);
	struct device *dev = &client->dev;
	int ret;

	if (IS_ERR(mcp))
		return ERR_CAST(mcp);

	mcp->keys = BIT(ARRAY_SIZE(textlcd_plate_codes)) - 1;
	mcp->lamps = BIT(PIN_RED) | BIT(PIN_GREEN) | BIT(PIN_BLUE);
	mcp->outputs |= mcp->lamps;

	ret = textlcd_plate_add_led(dev, mcp, "red", PIN_RED) ?:
	      textlcd_plate_add_led(dev, mcp, "green", PIN_GREEN) ?:
	      textlcd_plate_add_led(dev, mcp, "blue", PIN_BLUE) ?:
	      textlcd_plate_add_keys(dev, mcp);
	if (ret)
		return ERR_PTR(dev_err_probe(dev, ret, "cannot register the colours and keys\n"));

	return &mcp->bp.bus;
}
