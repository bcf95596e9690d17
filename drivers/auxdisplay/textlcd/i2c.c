// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display behind a PCF8574 "backpack". Every byte written to the expander
 * appears on its eight pins, so one message can strobe a run of characters,
 * and the bus clock times the strobes and the waits between them.
 */

#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "bus.h"
#include "compat.h"
#include "geometry.h"
#include "probe.h"

/* 3 ms at 100 kHz, after which other devices get their turn. */
#define MAX_MESSAGE	32

/* No supply can go and come back in less, so there is nothing to look for. */
#define MIN_DIP_US	250

#define CLOCKS_PER_BYTE	9
#define PORT_PINS	8
#define NOT_CONNECTED	0xff

static unsigned int display_width = 16;
module_param(display_width, uint, 0644);
MODULE_PARM_DESC(display_width, "Columns of a display bound with no device tree node");

static unsigned int display_height = 2;
module_param(display_height, uint, 0644);
MODULE_PARM_DESC(display_height, "Rows of a display bound with no device tree node");

#define MIN_CLOCK_HZ	1000

static int textlcd_i2c_set_clock(const char *value, const struct kernel_param *param)
{
	return param_set_uint_minmax(value, param, MIN_CLOCK_HZ, I2C_MAX_HIGH_SPEED_MODE_FREQ);
}

static const struct kernel_param_ops textlcd_i2c_clock_ops = {
	.set = textlcd_i2c_set_clock,
	.get = param_get_uint,
};

/* Too high a guess only makes waits longer. */
static unsigned int bus_clock_hz = I2C_MAX_FAST_MODE_PLUS_FREQ;
module_param_cb(bus_clock_hz, &textlcd_i2c_clock_ops, &bus_clock_hz, 0644);
MODULE_PARM_DESC(bus_clock_hz, "Clock of an adapter that states none: 1000 to 3400000 Hz");

/**
 * struct textlcd_i2c - the expander
 * @bus: the core's view of it
 * @client: its I2C device
 * @data: port bit of each of DB4 to DB7; these and the next four are masks
 * @enable: of each controller's E
 * @rs: of RS
 * @rw: of R/W, or 0
 * @backlight: of the backlight's switch, or 0
 * @active_low: a low level lights the backlight
 * @port: the pins at rest, as last written
 * @tells: E reads low when it was written so, as on every true PCF8574
 * @seen: when the expander last answered
 * @byte_ns: least time for a byte on this bus
 * @max_len: longest write that the adapter takes
 */
struct textlcd_i2c {
	struct textlcd_bus bus;
	struct i2c_client *client;
	u8 data[4];
	u8 enable[TEXTLCD_MAX_CHIPS];
	u8 rs;
	u8 rw;
	u8 backlight;
	bool active_low;
	u8 port;
	bool tells;
	ktime_t seen;
	u32 byte_ns;
	unsigned int max_len;
};

static struct textlcd_i2c *to_textlcd_i2c(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_i2c, bus);
}

static int textlcd_i2c_send_piece(struct i2c_client *client, const u8 *bytes, int len)
{
	int ret;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		ret = i2c_master_send(client, bytes, len);
		return ret == len ? 0 : ret < 0 ? ret : -EIO;
	}

	/* To a PCF8574, an SMBus command code is just the first byte. */
	if (len == 1)
		return i2c_smbus_write_byte(client, bytes[0]);

	return i2c_smbus_write_i2c_block_data(client, bytes[0], len - 1, bytes + 1);
}

/* Cutting a stream into pieces only ever lengthens its waits. */
static int textlcd_i2c_send(struct textlcd_i2c *x, const u8 *bytes, unsigned int len)
{
	unsigned int at;
	int ret = 0;

	for (at = 0; !ret && at < len; at += x->max_len)
		ret = textlcd_i2c_send_piece(x->client, bytes + at, min(len - at, x->max_len));
	x->seen = ktime_get();

	return ret;
}

static u8 textlcd_i2c_enables(const struct textlcd_i2c *x)
{
	return x->enable[0] | x->enable[1];
}

static u8 textlcd_i2c_data(const struct textlcd_i2c *x)
{
	return x->data[0] | x->data[1] | x->data[2] | x->data[3];
}

/* The expander powers up with every pin high, and we always leave E low. */
static int textlcd_i2c_look(struct textlcd_bus *bus)
{
	struct textlcd_i2c *x = to_textlcd_i2c(bus);
	int pins = i2c_smbus_read_byte(x->client);

	x->seen = ktime_get();
	if (pins < 0)
		return pins;

	return x->tells && (pins & textlcd_i2c_enables(x)) ? -TEXTLCD_LOST : 0;
}

/* Send when the controller is ready, unless that would hide a loss of power. */
static int textlcd_i2c_send_next(struct textlcd_i2c *x, const u8 *bytes, unsigned int len)
{
	int ret = 0;

	textlcd_wait_until(&x->bus.clock, x->bus.ready);
	if (x->bus.watch && ktime_us_delta(ktime_get(), x->seen) > MIN_DIP_US)
		ret = textlcd_i2c_look(&x->bus);

	return ret ?: textlcd_i2c_send(x, bytes, len);
}

/* Append E high, then E low. Data is latched at the fall, so it may come with the rise. */
static u8 *textlcd_i2c_strobe(struct textlcd_i2c *x, unsigned int chip, u8 *out, u8 nibble)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(x->data); i++)
		x->port = nibble & BIT(i) ? x->port | x->data[i] : x->port & ~x->data[i];
	*out++ = x->port | x->enable[chip];
	*out++ = x->port;

	return out;
}

static int textlcd_i2c_write(struct textlcd_bus *bus, unsigned int chip, const u16 *words,
			     unsigned int count, u32 gap_ns)
{
	struct textlcd_i2c *x = to_textlcd_i2c(bus);
	unsigned int gap = DIV_ROUND_UP(gap_ns, x->byte_ns) - 1, n;
	u8 bytes[MAX_MESSAGE], *out = bytes;

	for (n = 0; n < count; n++) {
		u8 rs = words[n] & TEXTLCD_WORD_DATA ? x->rs : 0;
		/* Pins change together, so RS needs a byte to settle before E rises. */
		unsigned int idle = max(n ? gap : 0U, rs != (x->port & x->rs) ? 1U : 0U);

		if (out - bytes + idle + 4 > sizeof(bytes))
			break;

		x->port = (x->port & ~x->rs) | rs;
		memset(out, x->port, idle);
		out = textlcd_i2c_strobe(x, chip, out + idle, words[n] >> 4 & 0xf);
		if (!(words[n] & TEXTLCD_WORD_HALF))
			out = textlcd_i2c_strobe(x, chip, out, words[n] & 0xf);
	}

	return textlcd_i2c_send_next(x, bytes, out - bytes) ?: (int)n;
}

/* Change the pins to @before, raise E, and return the nibble on DB4 to DB7. */
static int textlcd_i2c_sample(struct textlcd_i2c *x, unsigned int chip, u8 before)
{
	const u8 bytes[] = { before, before | x->enable[chip] };
	int pins, nibble = 0;
	unsigned int i;

	pins = textlcd_i2c_send_next(x, bytes, sizeof(bytes)) ?: i2c_smbus_read_byte(x->client);
	x->seen = ktime_get();
	for (i = 0; i < ARRAY_SIZE(x->data); i++)
		nibble |= !!(pins & x->data[i]) << i;

	return pins < 0 ? pins : nibble;
}

/* A high pin is only a weak pull-up, which makes it an input. */
static int textlcd_i2c_read(struct textlcd_bus *bus, unsigned int chip, enum textlcd_read what,
			    ktime_t *sampled)
{
	struct textlcd_i2c *x = to_textlcd_i2c(bus);
	int high, low;
	u8 bytes[2];

	x->port = (x->port & ~x->rs) | (what == TEXTLCD_READ_RAM ? x->rs : 0);
	bytes[0] = x->port | textlcd_i2c_data(x) | x->rw;
	bytes[1] = x->port;

	high = textlcd_i2c_sample(x, chip, bytes[0]);
	*sampled = textlcd_now(&bus->clock);
	low = high < 0 ? high : textlcd_i2c_sample(x, chip, bytes[0]);
	if (low < 0)
		return low;

	return textlcd_i2c_send(x, bytes, sizeof(bytes)) ?: high << 4 | low;
}

/*
 * The expander powers up with every pin high, which holds the controller in a
 * read. Drop E alone to end that, or whatever a failed transfer left.
 */
static int textlcd_i2c_reset(struct textlcd_bus *bus)
{
	struct textlcd_i2c *x = to_textlcd_i2c(bus);
	int pins = i2c_smbus_read_byte(x->client), after;
	u8 bytes[2];

	if (pins < 0)
		return pins;

	/* Pulling low a line that the controller drives high would fight it. */
	if (pins & x->rw)
		pins |= textlcd_i2c_data(x);

	bytes[0] = (pins & ~(textlcd_i2c_enables(x) | x->backlight)) | (x->port & x->backlight);
	bytes[1] = x->port;

	after = textlcd_i2c_send(x, bytes, sizeof(bytes)) ?: i2c_smbus_read_byte(x->client);
	if (after < 0)
		return after;

	x->tells = !(after & textlcd_i2c_enables(x));

	return !!(pins & textlcd_i2c_enables(x));
}

static int textlcd_i2c_set_backlight(struct textlcd_bus *bus, bool on)
{
	struct textlcd_i2c *x = to_textlcd_i2c(bus);

	x->port = on != x->active_low ? x->port | x->backlight : x->port & ~x->backlight;

	return textlcd_i2c_send_next(x, &x->port, 1);
}

static const struct textlcd_bus_ops textlcd_i2c_ops = {
	.write = textlcd_i2c_write,
	.read = textlcd_i2c_read,
	.reset = textlcd_i2c_reset,
	.look = textlcd_i2c_look,
	.set_backlight = textlcd_i2c_set_backlight,
};

/**
 * struct textlcd_i2c_signal - a property of the pin map
 * @name: the property
 * @min: fewest entries
 * @max: most entries
 * @optional: an entry may be NOT_CONNECTED
 * @pins: the common board's, used if the property is absent
 * @masks: where the result goes
 */
struct textlcd_i2c_signal {
	const char *name;
	int min;
	int max;
	bool optional;
	u32 pins[4];
	u8 *masks;
};

static int textlcd_i2c_map_signal(struct device *dev, struct textlcd_i2c_signal *sig,
				  const char *users[PORT_PINS])
{
	int count = sig->min, i;

	if (device_property_present(dev, sig->name)) {
		count = device_property_count_u32(dev, sig->name);
		if (count < sig->min || count > sig->max ||
		    device_property_read_u32_array(dev, sig->name, sig->pins, count))
			return dev_err_probe(dev, -EINVAL, "%s has the wrong number of entries\n",
					     sig->name);
	}

	for (i = 0; i < count; i++) {
		u32 pin = sig->pins[i];

		if (pin == NOT_CONNECTED && sig->optional)
			continue;
		if (pin >= PORT_PINS)
			return dev_err_probe(dev, -EINVAL, "%s: pins are 0 to 7, not %u\n",
					     sig->name, pin);
		if (users[pin])
			return dev_err_probe(dev, -EINVAL, "%s and %s both use pin P%u\n",
					     users[pin], sig->name, pin);
		users[pin] = sig->name;
		sig->masks[i] = BIT(pin);
	}

	return 0;
}

static int textlcd_i2c_map_pins(struct device *dev, struct textlcd_i2c *x)
{
	struct textlcd_i2c_signal signals[] = {
		{ "hit,rs-pin", 1, 1, false, { 0 }, &x->rs },
		{ "hit,rw-pin", 1, 1, true, { 1 }, &x->rw },
		{ "hit,enable-pins", 1, TEXTLCD_MAX_CHIPS, false, { 2 }, x->enable },
		{ "hit,backlight-pin", 1, 1, true, { 3 }, &x->backlight },
		{ "hit,data-pins", 4, 4, false, { 4, 5, 6, 7 }, x->data },
	};
	const char *users[PORT_PINS] = { };
	unsigned int i;
	int ret = 0;

	for (i = 0; !ret && i < ARRAY_SIZE(signals); i++)
		ret = textlcd_i2c_map_signal(dev, &signals[i], users);

	/* The backlight is on after power-up, and by default. */
	x->active_low = device_property_read_bool(dev, "hit,backlight-active-low");
	x->port = x->active_low ? 0 : x->backlight;

	return ret;
}

static u32 textlcd_i2c_clock(struct i2c_adapter *adapter)
{
	struct device *parent;
	u32 hz = 0;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	parent = adapter->dev.parent;
	if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz) && parent)
		device_property_read_u32(parent, "clock-frequency", &hz);

	if (hz < MIN_CLOCK_HZ || hz > I2C_MAX_HIGH_SPEED_MODE_FREQ)
		return READ_ONCE(bus_clock_hz);

	return hz;
}

static int textlcd_i2c_fit_adapter(struct textlcd_i2c *x)
{
	struct i2c_adapter *adapter = x->client->adapter;
	bool plain = i2c_check_functionality(adapter, I2C_FUNC_I2C);

	if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_BYTE))
		return dev_err_probe(&x->client->dev, -EOPNOTSUPP,
				     "the adapter cannot send and receive single bytes\n");

	if (plain || i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		x->max_len = MAX_MESSAGE;
	else
		x->max_len = 1;
	if (adapter->quirks && adapter->quirks->max_write_len)
		x->max_len = min_t(unsigned int, x->max_len, adapter->quirks->max_write_len);

	x->byte_ns = CLOCKS_PER_BYTE * (NSEC_PER_SEC / textlcd_i2c_clock(adapter));

	return 0;
}

static int textlcd_i2c_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct textlcd_i2c *x;
	int ret;

	x = devm_kzalloc(dev, sizeof(*x), GFP_KERNEL);
	if (!x)
		return -ENOMEM;

	x->client = client;
	ret = textlcd_i2c_map_pins(dev, x) ?: textlcd_i2c_fit_adapter(x);
	if (ret)
		return ret;

	/* A backpack on a switched supply cannot answer until the core powers it. */
	ret = device_property_present(dev, "vdd-supply") ? 0 : i2c_smbus_read_byte(client);
	if (ret < 0)
		return dev_err_probe(dev, ret,
				     "no answer at address 0x%02x (most are at 0x27 or 0x3f)\n",
				     client->addr);

	x->bus = (struct textlcd_bus){
		.ops = &textlcd_i2c_ops,
		.controller = &textlcd_controllers[TEXTLCD_HD44780U],
		.type = TEXTLCD_BUS_I2C,
		.chips = x->enable[1] ? 2 : 1,
		.lead_ns = x->byte_ns,	/* the address */
		.readable = x->rw && device_property_read_bool(dev, "hit,read-enable"),
		.slow_reads = true,
		.has_backlight = x->backlight,
		.default_rows = dev_fwnode(dev) ? 0 : READ_ONCE(display_height),
		.default_cols = dev_fwnode(dev) ? 0 : READ_ONCE(display_width),
	};

	return devm_textlcd_register(dev, &x->bus);
}

static void textlcd_i2c_shutdown(struct i2c_client *client)
{
	textlcd_shutdown(&client->dev);
}

static const struct of_device_id textlcd_i2c_of_match[] = {
	{ .compatible = "hit,hd44780-pcf8574" },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_i2c_of_match);

static const struct i2c_device_id textlcd_i2c_ids[] = {
	{ "hd44780-pcf8574" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, textlcd_i2c_ids);

static struct i2c_driver textlcd_i2c_driver = {
	.driver = {
		.name = "textlcd-i2c",
		.of_match_table = textlcd_i2c_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.id_table = textlcd_i2c_ids,
	.TEXTLCD_I2C_PROBE = textlcd_i2c_probe,
	.shutdown = textlcd_i2c_shutdown,
};
module_i2c_driver(textlcd_i2c_driver);

MODULE_DESCRIPTION("HD44780-family character LCD on a PCF8574 I2C backpack");
MODULE_LICENSE("GPL");
