// SPDX-License-Identifier: GPL-2.0-only
/*
 * SPI controllers whose every chip select leads to the panel's serial pins. Each
 * has the quirks of a Raspberry Pi's, as its driver's source shows them. A
 * 74HC595 in their place keeps the last byte, and shows it as chip select rises.
 */

#include <linux/delay.h>
#include <linux/of.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "sim.h"

#define NEIGHBOUR_HALF_NS	20

/* From the end of a transfer to chip select; a real CPU is quicker about it. */
#define CORE_PATH_NS		700

/**
 * struct sim_spi_model - one kind of controller
 * @name: the value of "lcdsim,like"
 * @mode_bits: what it can do
 * @prepares: SCLK is at rest before chip select; else only when a transfer starts
 * @hasty: a transfer is reported as over when its last clock begins
 * @needs_select: a transfer with chip select off never starts
 */
static const struct sim_spi_model {
	const char *name;
	u32 mode_bits;
	bool prepares;
	bool hasty;
	bool needs_select;
} models[] = {
	{ "bcm2835", SPI_CPOL | SPI_CPHA, .prepares = true, .hasty = true },
	{ "bcm2835aux", SPI_CPOL, .prepares = true },
	{ "dw", SPI_CPOL | SPI_CPHA, .needs_select = true },
};

/* One clock is three states of the pins. */
struct sim_clock {
	s64 at[3];
	u32 levels[3];
	int played;
};

struct sim_spi {
	const struct sim_spi_model *model;
	struct sim_panel *panel;
	struct sim_clock clock;
};

static u32 resting_level(u32 mode)
{
	return mode & SPI_CPOL ? PIN_SCLK : 0;
}

/* Play the states of the latest clock that come before @until. */
static void play(struct sim_spi *s, s64 until)
{
	struct sim_clock *c = &s->clock;

	for (; c->played < ARRAY_SIZE(c->at) && c->at[c->played] <= until; c->played++)
		sim_drive(s->panel, PIN_SCLK | PIN_SID, c->levels[c->played], c->at[c->played]);
}

/* The last clock is left to play(). */
static void clock_out(struct sim_spi *s, u32 mode, const u8 *bytes, unsigned int len, s64 at,
		      u32 half)
{
	u32 rest = resting_level(mode), first = mode & SPI_CPHA ? rest ^ PIN_SCLK : rest;
	unsigned int i;

	for (i = 0; i < len * 8; i++, at += 2 * half) {
		u32 sid = bytes[i / 8] & (0x80 >> i % 8) ? PIN_SID : 0;

		play(s, S64_MAX);
		s->clock = (struct sim_clock){
			.at = { at, at + half, at + 2 * half },
			.levels = { first | sid, (first ^ PIN_SCLK) | sid, rest | sid },
		};
	}
}

/* Another device's byte, which leaves SCLK where that device's mode has it. */
static void serve_neighbour(struct sim_spi *s)
{
	clock_out(s, s->panel->config.neighbour, "\xa5", 1, sim_now(), NEIGHBOUR_HALF_NS);
	ndelay(16 * NEIGHBOUR_HALF_NS);
	play(s, S64_MAX);
}

static void sim_set_cs(struct spi_device *spi, bool level)
{
	struct sim_spi *s = spi_controller_get_devdata(spi->controller);
	struct sim_panel *p = s->panel;
	s64 now = sim_now();

	spin_lock_bh(&p->lock);
	if (p->spec->serial) {
		/* Out of reset, a controller is in mode 0. */
		if (!(p->driven & PIN_SCLK))
			sim_drive(p, PIN_SCLK, 0, now);

		play(s, now);
		sim_drive(p, PIN_CSB, level ? PIN_CSB : 0, now);
		play(s, S64_MAX);
		if (level && p->config.neighbour >= 0)
			serve_neighbour(s);
	} else if (p->config.shifter && level && p->state.powered) {
		sim_drive_port(p, 0xff, p->port, now);
	}
	spin_unlock_bh(&p->lock);
}

static void rest_clock(struct sim_panel *p, u32 mode)
{
	spin_lock_bh(&p->lock);
	if (p->spec->serial)
		sim_drive(p, PIN_SCLK, resting_level(mode), sim_now());
	spin_unlock_bh(&p->lock);
}

static int sim_prepare_message(struct spi_controller *host, struct spi_message *message)
{
	struct sim_spi *s = spi_controller_get_devdata(host);

	rest_clock(s->panel, message->spi->mode);

	return 0;
}

/* Play the edges with the times that they will have, and take as long as the wire would. */
static int sim_transfer_one(struct spi_controller *host, struct spi_device *spi,
			    struct spi_transfer *xfer)
{
	struct sim_spi *s = spi_controller_get_devdata(host);
	u32 half = NSEC_PER_SEC / 2 / xfer->speed_hz;
	struct sim_panel *p = s->panel;
	int ret = 0;
	s64 end;

	if (s->model->needs_select && xfer->cs_off)
		return -ETIMEDOUT;

	xfer->effective_speed_hz = xfer->speed_hz;
	rest_clock(p, spi->mode);

	spin_lock_bh(&p->lock);
	end = sim_now() + half;
	p->state.transfers++;
	if (sim_transfer_fails(p))
		ret = -EIO;
	else if (p->spec->serial)
		clock_out(s, spi->mode, xfer->tx_buf, xfer->len, end, half);
	else if (p->config.shifter)
		p->port = ((const u8 *)xfer->tx_buf)[xfer->len - 1];
	spin_unlock_bh(&p->lock);

	end += xfer->len * 16 * half;
	if (s->model->hasty)
		end -= 2 * half + CORE_PATH_NS;
	while (sim_now() < end)
		cpu_relax();

	return ret;
}

int sim_add_spi(struct device *dev, struct device_node *node, struct sim_panel *p)
{
	struct spi_controller *host;
	const char *like = "bcm2835";
	struct sim_spi *s;
	unsigned int i;

	host = __devm_spi_alloc_controller(dev, sizeof(*s), false);
	if (!host)
		return -ENOMEM;

	s = spi_controller_get_devdata(host);
	of_property_read_string(node, "lcdsim,like", &like);
	for (i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(like, models[i].name))
			s->model = &models[i];
	if (!s->model)
		return -EINVAL;

	s->panel = p;
	s->clock.played = ARRAY_SIZE(s->clock.at);

	host->dev.of_node = node;
	host->bus_num = -1;
	host->num_chipselect = 8;
	host->mode_bits = s->model->mode_bits;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	host->max_speed_hz = 50000000;
	host->flags = SPI_CONTROLLER_NO_RX;
	host->prepare_message = s->model->prepares ? sim_prepare_message : NULL;
	host->set_cs = sim_set_cs;
	host->transfer_one = sim_transfer_one;

	return devm_spi_register_controller(dev, host);
}
