// SPDX-License-Identifier: GPL-2.0-only
/* Sends bytes through a plain I2C or an SMBus adapter, and finds the bus clock. */

#include <linux/i2c.h>
#include <linux/moduleparam.h>
#include <linux/property.h>

#include "i2c-link.h"

#define CLOCKS_PER_BYTE	9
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

void textlcd_i2c_link_init(struct textlcd_i2c_link *link, struct i2c_client *client)
{
	struct i2c_adapter *adapter = client->adapter;

	link->client = client;
	link->byte_ns = CLOCKS_PER_BYTE * (NSEC_PER_SEC / textlcd_i2c_clock(adapter));

	if (i2c_get_functionality(adapter) & (I2C_FUNC_I2C | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		link->max_len = TEXTLCD_I2C_MAX_MESSAGE;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		link->max_len = 2;
	else
		link->max_len = 1;
	if (adapter->quirks && adapter->quirks->max_write_len)
		link->max_len = min_t(unsigned int, link->max_len, adapter->quirks->max_write_len);
}

/* Send one message of up to max_len bytes. */
int textlcd_i2c_link_send(const struct textlcd_i2c_link *link, const u8 *bytes, unsigned int len)
{
	struct i2c_client *client = link->client;
	int ret;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		ret = i2c_master_send(client, bytes, len);
		if (ret < 0)
			return ret;

		return ret == len ? 0 : -EIO;
	}

	/* On the wire, an SMBus command code is just the first byte. */
	if (len == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (len == 2 && i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);

	return i2c_smbus_write_i2c_block_data(client, bytes[0], len - 1, bytes + 1);
}
