// SPDX-License-Identifier: GPL-2.0-only
/* An MCP23008 or MCP23017, register by register. Keys pull its inputs low. */

#include <linux/string.h>

#include "sim.h"

enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT, REGISTERS };

#define IOCON_BANK	0x80
#define IOCON_SEQOP	0x20

static bool is_paired(const struct sim_panel *p)
{
	return p->target == &sim_mcp23017 && !(p->mcp.regs[IOCON] & IOCON_BANK);
}

/* Return: the register at the pointer, or -1, and its @port. Then move the pointer on. */
static int next_register(struct sim_panel *p, int *port)
{
	struct sim_mcp *m = &p->mcp;
	bool paired = is_paired(p);
	int reg = paired ? m->pointer / 2 : m->pointer & 0xf;

	*port = paired ? m->pointer % 2 : m->pointer >> 4;
	if (m->regs[IOCON] & IOCON_SEQOP)
		m->pointer ^= paired;
	else
		m->pointer = reg == OLAT && (!paired || *port) ? 0 : m->pointer + 1;

	return reg < REGISTERS && *port <= (p->target == &sim_mcp23017) ? reg : -1;
}

static void drive(struct sim_panel *p, s64 at)
{
	u16 outputs = ~p->mcp.regs[IODIR];

	if (outputs & p->mcp.regs[OLAT] & p->config.keys)
		sim_breach(p, LCDSIM_CONTENTION);
	sim_drive_port(p, outputs, p->mcp.regs[OLAT], at);
}

static void power_on(struct sim_panel *p, s64 at)
{
	p->mcp = (struct sim_mcp){ .regs[IODIR] = 0xffff };
	p->driven = (p->driven & PIN_VDD) | (p->config.pin_rw < 0 ? PIN_RW : 0);
	p->levels &= PIN_VDD;
	p->state.port_outputs = 0;
	p->state.port_levels = 0;
}

static void write_byte(struct sim_panel *p, unsigned int index, u8 value, s64 at)
{
	u16 *regs = p->mcp.regs;
	int reg, port;

	if (!index) {
		p->mcp.pointer = value;
		return;
	}

	reg = next_register(p, &port);
	if (reg < 0)
		return;

	if (reg == IOCON) {
		regs[IOCON] = value;
	} else {
		reg = reg == GPIO ? OLAT : reg;
		regs[reg] = (regs[reg] & 0xff00 >> 8 * port) | value << 8 * port;
	}
	drive(p, at);
}

/* An input without its pull-up floats, and is taken to read low. */
static int read_byte(struct sim_panel *p, s64 at)
{
	const u16 *regs = p->mcp.regs;
	u16 inputs = ((regs[GPPU] & ~p->config.keys) ^ regs[IPOL]) & regs[IODIR];
	int port, reg = next_register(p, &port);

	if (reg < 0)
		return 0;
	if (reg == IOCON)
		return regs[IOCON];

	return (reg == GPIO ? inputs | (regs[OLAT] & ~regs[IODIR]) : regs[reg]) >> 8 * port & 0xff;
}

const struct sim_target sim_mcp23008 = { power_on, write_byte, read_byte };
const struct sim_target sim_mcp23017 = { power_on, write_byte, read_byte };
