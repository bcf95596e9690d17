// SPDX-License-Identifier: GPL-2.0-only
/* I2C adapters, and the panel's PCF8574 backpack, which is on all of them. */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/math64.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/string.h>

#include "sim.h"

struct sim_adapter {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct sim_panel *panel;
	u32 clock_ns;
	u32 functions;
};

/* Translate port bits into panel pins, or back. */
static u32 map_port(const struct sim_config *cfg, u32 from, bool to_panel)
{
	const struct {
		int bit;
		u32 pin;
	} wires[] = {
		{ cfg->pin_rs, PIN_RS }, { cfg->pin_rw, PIN_RW }, { cfg->pin_e, PIN_E(0) },
		{ cfg->pin_e2, PIN_E(1) }, { cfg->pin_bl, PIN_BL },
		{ cfg->pin_d4, BIT(4) }, { cfg->pin_d4 + 1, BIT(5) },
		{ cfg->pin_d4 + 2, BIT(6) }, { cfg->pin_d4 + 3, BIT(7) },
	};
	unsigned int i;
	u32 to = 0;

	for (i = 0; i < ARRAY_SIZE(wires); i++) {
		u32 bit = wires[i].bit >= 0 && wires[i].bit < 8 ? BIT(wires[i].bit) : 0;

		if (from & (to_panel ? bit : wires[i].pin))
			to |= to_panel ? wires[i].pin : bit;
	}

	return to;
}

/* DB0 to DB3 are open, and pulled up. */
static u32 port_levels(const struct sim_panel *p)
{
	return (map_port(&p->config, p->port, true) | 0x0f) ^ (p->config.bl_low ? PIN_BL : 0);
}

void sim_backpack_power_on(struct sim_panel *p)
{
	p->port = 0xff;
	p->levels = port_levels(p);
	p->driven &= ~PIN_DB;
}

/* Only zeroes are driven hard. */
static void write_port(struct sim_panel *p, u8 value, s64 at)
{
	p->port = value;
	sim_set_pins(p, (p->driven & ~PIN_DB) | (~port_levels(p) & PIN_DB), port_levels(p), at);
}

static u8 read_port(struct sim_panel *p, s64 at)
{
	return p->port & ~map_port(&p->config, ~sim_parallel_sample(p, at) & PIN_DB, false);
}

static int transfer(struct sim_adapter *a, u16 addr, bool read, u8 *bytes, unsigned int len)
{
	/* A start and the address, nine clocks to a byte, and a stop. */
	u32 us = DIV_ROUND_UP((11 + 9 * len) * a->clock_ns, NSEC_PER_USEC);
	s64 at = sim_now() + 10 * a->clock_ns;
	struct sim_panel *p = a->panel;
	u16 power_ons = READ_ONCE(p->state.power_ons);
	unsigned int i;
	int ret = 0;

	usleep_range(us, us + 1);

	spin_lock_bh(&p->lock);
	p->state.transfers++;
	p->state.longest = max(p->state.longest, len);
	p->state.bus_ns += us * NSEC_PER_USEC;

	/* An expander that has come up in mid-message knows nothing of it. */
	if (!p->backpack || !p->state.powered || addr != p->config.addr ||
	    power_ons != p->state.power_ons)
		ret = -ENXIO;

	for (i = 0; !ret && i < len; i++) {
		at += 9 * a->clock_ns;
		if (sim_transfer_fails(p))
			ret = -EREMOTEIO;
		else if (read)
			bytes[i] = read_port(p, at);
		else
			write_port(p, bytes[i], at);
	}
	spin_unlock_bh(&p->lock);

	return ret;
}

static int sim_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	int i, ret = 0;

	for (i = 0; !ret && i < count; i++)
		ret = transfer(i2c_get_adapdata(adapter), msgs[i].addr, msgs[i].flags & I2C_M_RD,
			       msgs[i].buf, msgs[i].len);

	return ret ?: count;
}

static int sim_smbus_xfer(struct i2c_adapter *adapter, u16 addr, unsigned short flags,
			  char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	struct sim_adapter *a = i2c_get_adapdata(adapter);
	bool read = read_write == I2C_SMBUS_READ;
	u8 bytes[I2C_SMBUS_BLOCK_MAX + 1] = { command };

	if (size == I2C_SMBUS_BYTE)
		return transfer(a, addr, read, read ? &data->byte : bytes, 1);

	if (size != I2C_SMBUS_I2C_BLOCK_DATA || read ||
	    !(a->functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return -EOPNOTSUPP;

	memcpy(bytes + 1, data->block + 1, data->block[0]);

	return transfer(a, addr, false, bytes, data->block[0] + 1);
}

static u32 sim_functionality(struct i2c_adapter *adapter)
{
	struct sim_adapter *a = i2c_get_adapdata(adapter);

	return a->functions;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_xfer,
	.functionality = sim_functionality,
};

static const struct i2c_algorithm sim_smbus_algorithm = {
	.smbus_xfer = sim_smbus_xfer,
	.functionality = sim_functionality,
};

/* An adapter that does not state its clock runs at "lcdsim,clock", or 1 MHz. */
int sim_add_i2c(struct device *dev, struct device_node *node, struct sim_panel *p)
{
	struct sim_adapter *a = devm_kzalloc(dev, sizeof(*a), GFP_KERNEL);
	u32 hz = I2C_MAX_FAST_MODE_PLUS_FREQ, max_write = 0;

	if (!a)
		return -ENOMEM;

	of_property_read_u32(node, "lcdsim,clock", &hz);
	of_property_read_u32(node, "clock-frequency", &hz);
	of_property_read_u32(node, "lcdsim,max-write", &max_write);
	a->panel = p;
	a->clock_ns = NSEC_PER_SEC / hz;
	a->quirks.max_write_len = max_write;

	if (of_property_read_bool(node, "lcdsim,smbus-bytes"))
		a->functions = I2C_FUNC_SMBUS_BYTE;
	else if (of_property_read_bool(node, "lcdsim,smbus-blocks"))
		a->functions = I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	else
		a->functions = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;

	strscpy(a->adapter.name, "lcdsim", sizeof(a->adapter.name));
	a->adapter.owner = THIS_MODULE;
	a->adapter.algo = a->functions & I2C_FUNC_I2C ? &sim_i2c_algorithm : &sim_smbus_algorithm;
	a->adapter.quirks = &a->quirks;
	a->adapter.dev.parent = dev;
	a->adapter.dev.of_node = node;
	i2c_set_adapdata(&a->adapter, a);

	return devm_i2c_add_adapter(dev, &a->adapter);
}
