// SPDX-License-Identifier: GPL-2.0-only
/* Instructions, initialisation, and every wait that the controller needs. */

#include <linux/kernel.h>
#include <linux/math64.h>

#include "hd44780.h"

/* "Initializing by instruction". These cover every controller in the table. */
#define T_POWER_ON_US		50000
#define T_FIRST_SYNC_US		4100
#define T_SECOND_SYNC_US	100
#define T_COLD_CLEAR_US		10000

/* A busy flag that stays up for this long beyond the worst case is stuck. */
#define BUSY_GRACE_US		10000
#define BUSY_NAP_US		100
#define BUSY_TEST_TRIES		3
#define FASTEST_HOME_US		700
#define TELLING_ADDRESS		0x1a
#define POLL_EARLIER_NS		25
#define POLL_LATER_NS		400

/* Fewer words than this are not worth setting a timer up for. */
#define MIN_TIMED_RUN		3

/* Scale a datasheet time to the oscillator to allow for. */
static u32 textlcd_scale(const struct textlcd_controller *ctl, u32 us, u32 fosc_hz)
{
	return DIV_ROUND_UP_ULL((u64)us * ctl->fosc_khz * NSEC_PER_MSEC, fosc_hz);
}

void textlcd_hd44780_setup(struct textlcd_hd44780 *hd, struct textlcd_bus *bus, u32 fosc_hz)
{
	const struct textlcd_controller *ctl = bus->controller;

	hd->bus = bus;
	hd->t_add_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2 * 3, fosc_hz);
	hd->exec_ns = textlcd_scale(ctl, ctl->exec_us, fosc_hz);
	hd->data_ns = max(textlcd_scale(ctl, ctl->data_us, fosc_hz), hd->exec_ns + hd->t_add_ns);
	/* Half as long again: some old modules need it, and it is seldom sent. */
	hd->home_ns = textlcd_scale(ctl, ctl->home_us, fosc_hz) * 3 / 2;
	hd->poll_ns = hd->exec_ns / 2;
}

static bool textlcd_is_slow(u16 word)
{
	return word < HD44780_ENTRY;
}

static u32 textlcd_exec_ns(const struct textlcd_hd44780 *hd, u16 word)
{
	if (word & TEXTLCD_WORD_DATA)
		return hd->data_ns;

	return textlcd_is_slow(word) ? hd->home_ns : hd->exec_ns;
}

static int textlcd_read_status(struct textlcd_hd44780 *hd, unsigned int chip, ktime_t time,
			       enum textlcd_read what, ktime_t *sampled)
{
	hd->bus->ready = time;

	return hd->bus->ops->read(hd->bus, chip, what, sampled);
}

/*
 * Sleep for as long as instructions have lately been taking, then poll. The
 * estimate creeps down while the first poll finds the controller ready and
 * jumps up when it does not, so it follows this panel's own oscillator and
 * this machine's wake-up latency.
 */
static int textlcd_poll(struct textlcd_hd44780 *hd, unsigned int chip)
{
	struct textlcd_chip *c = &hd->chip[chip];
	ktime_t give_up = ktime_add_us(c->ready, BUSY_GRACE_US), next, sampled;
	u32 poll_ns = hd->poll_ns - min_t(u32, hd->poll_ns, POLL_EARLIER_NS);
	bool slow = textlcd_is_slow(c->word);
	int status;

	next = ktime_add_ns(c->sent, slow ? hd->home_ns / 2 : poll_ns);
	for (;;) {
		status = textlcd_read_status(hd, chip, next, TEXTLCD_READ_BUSY, &sampled);
		if (status < 0)
			return status;
		if (!(status & HD44780_STATUS_BF))
			break;
		if (ktime_after(next, give_up))
			return -TEXTLCD_CONFUSED;

		next = sampled;
		if (slow || ktime_after(sampled, c->ready))
			next = ktime_add_us(next, BUSY_NAP_US);
		poll_ns += POLL_LATER_NS;
	}

	if (!slow)
		hd->poll_ns = min(poll_ns, hd->exec_ns);
	c->running = false;
	c->ready = sampled;
	if (c->word & TEXTLCD_WORD_DATA)
		c->ready = textlcd_after(&hd->bus->clock, sampled, hd->t_add_ns);

	return 0;
}

/* Make ready for the next write to a controller. */
static int textlcd_wait(struct textlcd_hd44780 *hd, unsigned int chip)
{
	int ret = hd->polling && hd->chip[chip].running ? textlcd_poll(hd, chip) : 0;

	hd->bus->ready = ktime_sub_ns(hd->chip[chip].ready, hd->bus->lead_ns);

	return ret;
}

/* Wait until a controller has executed all that it was sent. */
int textlcd_hd44780_finish(struct textlcd_hd44780 *hd, unsigned int chip)
{
	struct textlcd_chip *c = &hd->chip[chip];

	if (hd->polling)
		return c->running ? textlcd_poll(hd, chip) : 0;

	textlcd_wait_until(&hd->bus->clock, c->ready);

	return 0;
}

static void textlcd_mark_running(struct textlcd_hd44780 *hd, unsigned int chip, u16 word)
{
	struct textlcd_chip *c = &hd->chip[chip];

	c->sent = hd->bus->strobed ?: textlcd_now(&hd->bus->clock);
	c->ready = textlcd_after(&hd->bus->clock, c->sent, textlcd_exec_ns(hd, word));
	c->word = word;
	c->running = true;
}

/**
 * struct textlcd_run - words to send, of which only the last may be a slow one
 * @hd: the display
 * @chip: its controller
 * @words: those that are left
 * @count: their number
 * @error: what stopped the run
 */
struct textlcd_run {
	struct textlcd_hd44780 *hd;
	unsigned int chip;
	const u16 *words;
	unsigned int count;
	int error;
};

/* Make one transfer. Return: when the next is due, or 0 if the run is over. */
static ktime_t textlcd_run_step(void *data)
{
	struct textlcd_run *run = data;
	struct textlcd_hd44780 *hd = run->hd;
	struct textlcd_bus *bus = hd->bus;
	int sent;

	sent = textlcd_wait(hd, run->chip) ?:
	       bus->ops->write(bus, run->chip, run->words, run->count, hd->data_ns);
	if (sent < 0) {
		run->error = sent;
		return 0;
	}

	textlcd_mark_running(hd, run->chip, run->words[sent - 1]);
	run->words += sent;
	run->count -= sent;

	return run->count ? ktime_sub_ns(hd->chip[run->chip].ready, bus->lead_ns) : 0;
}

static int textlcd_send_run(struct textlcd_run *run)
{
	struct textlcd_hd44780 *hd = run->hd;
	ktime_t next = textlcd_run_step(run);

	if (next && run->count >= MIN_TIMED_RUN && hd->bus->atomic && !hd->polling)
		textlcd_repeat(&hd->bus->clock, next, hd->exec_ns, textlcd_run_step, run);
	else
		while (next)
			next = textlcd_run_step(run);

	return run->error;
}

/* Send words. On return the last of them may still be executing. */
int textlcd_hd44780_write(struct textlcd_hd44780 *hd, unsigned int chip, const u16 *words,
			  unsigned int count)
{
	unsigned int len;
	int ret = 0;

	for (; count && !ret; words += len, count -= len) {
		/* A run ends at an instruction that outlasts the bus's gap. */
		for (len = 1; len < count && !textlcd_is_slow(words[len - 1]); len++)
			;
		ret = textlcd_send_run(&(struct textlcd_run){ hd, chip, words, len });
	}

	return ret;
}

static int textlcd_send(struct textlcd_hd44780 *hd, unsigned int chip, u16 word)
{
	return textlcd_hd44780_write(hd, chip, &word, 1);
}

/*
 * Read every controller's RAM, from where the instruction @address points.
 * Nobody waits for the result, so this spares the CPU: it sleeps out the worst
 * case instead of polling, and reads all controllers each time it wakes.
 */
int textlcd_hd44780_read(struct textlcd_hd44780 *hd, u8 address, u8 bytes[][TEXTLCD_DDRAM_SIZE],
			 unsigned int count)
{
	unsigned int chips = hd->bus->chips, chip, i;
	ktime_t sampled;
	int ret;

	for (chip = 0; chip < chips; chip++) {
		ret = textlcd_send(hd, chip, address);
		if (ret)
			return ret;
	}

	for (i = 0; i < count; i++) {
		hd->bus->ready = hd->chip[chips - 1].ready;
		for (chip = 0; chip < chips; chip++) {
			ret = hd->bus->ops->read(hd->bus, chip, TEXTLCD_READ_RAM, &sampled);
			if (ret < 0)
				return ret;

			textlcd_mark_running(hd, chip, TEXTLCD_WORD_DATA);
			bytes[chip][i] = ret;
		}
	}

	return 0;
}

/* Set @function and the entry mode, and undo any shift. RAM is left alone. */
int textlcd_hd44780_set_modes(struct textlcd_hd44780 *hd, unsigned int chip, u8 function)
{
	const u16 words[] = { function, HD44780_ENTRY | HD44780_ENTRY_ID, HD44780_HOME };

	return textlcd_hd44780_write(hd, chip, words, ARRAY_SIZE(words));
}

/**
 * struct textlcd_step - one step of the start sequence
 * @when: whether this display and this kind of start have it
 * @word: what to send
 * @wait_us: least time to leave after it, if more than its execution time
 */
struct textlcd_step {
	bool when;
	u16 word;
	u32 wait_us;
};

static int textlcd_start_chip(struct textlcd_hd44780 *hd, unsigned int chip, u8 function,
			      bool cold)
{
	const struct textlcd_controller *ctl = hd->bus->controller;
	struct textlcd_chip *c = &hd->chip[chip];
	bool narrow = !textlcd_hd44780_is_wide(hd), two_lines = function & HD44780_FUNCTION_N;
	u32 home_us = DIV_ROUND_UP(hd->home_ns, NSEC_PER_USEC);
	u32 first_us = max_t(u32, T_FIRST_SYNC_US, home_us);
	u16 half = narrow ? TEXTLCD_WORD_HALF : 0;
	u16 sync = half | function | HD44780_FUNCTION_DL;
	const struct textlcd_step steps[] = {
		/*
		 * A healthy 4-bit controller would take the first two strobes
		 * below as 0x33, and drop its second line for a moment. So go
		 * to 8 bits by an ordinary instruction first. In any other
		 * state these two strobes do no harm.
		 */
		{ narrow && two_lines && !cold, sync, first_us },
		{ narrow && two_lines && !cold, half | HD44780_FUNCTION_N << 4 },
		/*
		 * Three strobes reach 8-bit mode from any state. If half a
		 * byte was pending, the first may complete a Return Home.
		 */
		{ !ctl->serial, sync, first_us },
		{ !ctl->serial, sync, T_SECOND_SYNC_US },
		{ !ctl->serial, sync },
		{ narrow, half | function },
		{ true, function },
		{ cold, HD44780_CONTROL },
		{ cold, HD44780_CLEAR, T_COLD_CLEAR_US },
		{ !cold, HD44780_HOME },
		{ true, HD44780_ENTRY | HD44780_ENTRY_ID },
		{ true, HD44780_SET_DDRAM },
	};
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		/* A warm start too may be the first since a loss of power. */
		u32 wait_us = max_t(u32, steps[i].wait_us, ctl->init_gap_us);

		if (!steps[i].when)
			continue;

		ret = textlcd_send(hd, chip, steps[i].word);
		if (ret)
			return ret;
		c->ready = max(c->ready,
			       textlcd_after(&hd->bus->clock, c->sent, wait_us * NSEC_PER_USEC));
	}

	return 0;
}

/**
 * textlcd_hd44780_start() - initialise the controllers, from any state
 * @hd: the display
 * @function: the Function Set to end with
 * @start: how much to assume; only a cold start changes what is on the glass
 *
 * Afterwards the shift is 0, and waits are timed.
 *
 * Return: 0 or a bus error.
 */
int textlcd_hd44780_start(struct textlcd_hd44780 *hd, u8 function, enum textlcd_start start)
{
	unsigned int chip;
	int ret;

	hd->answers = false;
	hd->polling = false;
	if (start != TEXTLCD_START_WARM)
		textlcd_wait_ns(&hd->bus->clock, T_POWER_ON_US * NSEC_PER_USEC);

	ret = hd->bus->ops->reset(hd->bus);
	if (ret > 0) {
		textlcd_wait_ns(&hd->bus->clock, T_POWER_ON_US * NSEC_PER_USEC);
		ret = 0;
	}

	for (chip = 0; !ret && chip < hd->bus->chips; chip++) {
		/* The reset, or noise, may just have set off a Return Home. */
		textlcd_mark_running(hd, chip, HD44780_HOME);
		ret = textlcd_start_chip(hd, chip, function, start == TEXTLCD_START_COLD);
	}

	return ret;
}

/*
 * The flag must be up during a Return Home. A look that comes too late proves
 * nothing; if every look does, the bus is too slow to outrun the controller.
 */
static int textlcd_test_busy(struct textlcd_hd44780 *hd, unsigned int chip)
{
	struct textlcd_chip *c = &hd->chip[chip];
	unsigned int tries;
	ktime_t sampled;
	int ret;

	for (tries = 0; tries < BUSY_TEST_TRIES; tries++) {
		ret = textlcd_send(hd, chip, HD44780_HOME) ?:
		      textlcd_read_status(hd, chip, c->sent, TEXTLCD_READ_BUSY, &sampled);
		if (ret < 0 || (ret & HD44780_STATUS_BF))
			return min(ret, 0);
		if (ktime_us_delta(sampled, c->sent) < FASTEST_HOME_US)
			return -TEXTLCD_CONFUSED;
	}

	return 0;
}

/* Return: whether reading this back would look different with its nibbles swapped. */
static bool textlcd_is_telling(u8 instruction)
{
	u8 address = instruction & ~HD44780_SET_DDRAM;

	/* Past the end of a line, clones differ. */
	return (instruction & HD44780_SET_DDRAM) && address % HD44780_LINE_2 < TEXTLCD_LINE_SIZE &&
	       address != TEXTLCD_DDRAM_SIZE && address >> 4 != (address & 0xf);
}

/**
 * textlcd_hd44780_check_address() - see that a controller is at rest, and in step
 * @hd: a readable display
 * @chip: its controller
 * @address: the instruction that would set the address counter to what it should
 *	be, or 0. The counter is moved if that would prove little.
 *
 * Return: 0, -TEXTLCD_CONFUSED, or a bus error.
 */
int textlcd_hd44780_check_address(struct textlcd_hd44780 *hd, unsigned int chip, u8 *address)
{
	ktime_t sampled;
	int ret = 0;

	if (!textlcd_is_telling(*address)) {
		*address = HD44780_SET_DDRAM | TELLING_ADDRESS;
		ret = textlcd_send(hd, chip, *address);
	}
	if (!ret)
		ret = textlcd_read_status(hd, chip, hd->chip[chip].ready, TEXTLCD_READ_STATUS,
					  &sampled);
	if (ret < 0)
		return ret;

	/* If R/W never reached the controller, it took that read for Set DDRAM Address. */
	textlcd_mark_running(hd, chip, HD44780_SET_DDRAM);

	return ret == (*address & ~HD44780_SET_DDRAM) ? 0 : -TEXTLCD_CONFUSED;
}

/**
 * textlcd_hd44780_try_reading() - trust reads from now on, if they work
 * @hd: a readable display, just started
 *
 * Only the status is read, which does no harm where R/W is tied to ground.
 *
 * Return: 0, -TEXTLCD_CONFUSED if they do not, or a bus error.
 */
int textlcd_hd44780_try_reading(struct textlcd_hd44780 *hd)
{
	bool slow = hd->bus->slow_reads;
	unsigned int chip;
	int ret = 0;

	for (chip = 0; !ret && chip < hd->bus->chips; chip++) {
		u8 address = 0;

		ret = slow ? 0 : textlcd_test_busy(hd, chip);
		if (!ret)
			ret = textlcd_hd44780_check_address(hd, chip, &address);
	}
	hd->answers = !ret;
	hd->polling = !ret && !slow;

	return ret;
}
