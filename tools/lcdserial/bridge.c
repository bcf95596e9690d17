// SPDX-License-Identifier: GPL-2.0-only
/* The loop between port and display: when to read, when to draw, and when to sleep. */

#include <err.h>
#include <limits.h>
#include <sys/epoll.h>
#include <sys/param.h>
#include <sys/signalfd.h>
#include <time.h>

#include "bridge.h"
#include "display.h"
#include "port.h"
#include "protocol.h"

/* The protocol does not mark the end of a frame, so a pause stands for it. */
#define PAUSE_MS	15
#define OVERDUE_MS	100
/* The driver has no way to tell us that a display has come or gone. */
#define LOOK_MS		1000
#define NEVER		LLONG_MAX

#define READ_SIZE	4096
/* More than a pseudo-terminal can hold. */
#define LAST_READS	32

/**
 * struct bridge - everything
 * @port: our end of the pseudo-terminal
 * @has_client: somebody has written to it, and it has been open ever since
 * @parser: the place in what they write
 * @module: the picture
 * @display: where that goes
 * @due: when to attend to @display next
 * @overdue: when to draw even without a pause; NEVER if nothing new has come
 */
struct bridge {
	int port;
	bool has_client;
	struct parser parser;
	struct module module;
	struct display display;
	long long due;
	long long overdue;
};

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* Return: whether anything came, so that there may be more. */
static bool receive(struct bridge *b)
{
	__u8 bytes[READ_SIZE];
	ssize_t len = port_read(b->port, bytes, sizeof(bytes)), i;

	if (len == PORT_DESERTED && b->has_client) {
		b->has_client = false;
		b->parser = (struct parser){ };
		port_drop_replies(b->port);
	}
	if (len <= 0)
		return false;

	/* Wrapping and the model's name depend on the size. */
	if (!b->has_client)
		display_reach(&b->display, &b->module);
	b->has_client = true;

	for (i = 0; i < len; i++) {
		struct reply reply = protocol_take(&b->parser, &b->module, bytes[i]);

		port_reply(b->port, reply.bytes, reply.len);
	}

	b->overdue = MIN(b->overdue, now_ms() + OVERDUE_MS);
	b->due = MIN(b->overdue, now_ms() + PAUSE_MS);

	return true;
}

static void attend(struct bridge *b)
{
	/* After so long a silence no command is going to be finished. */
	if (b->overdue == NEVER)
		b->parser = (struct parser){ };
	b->overdue = NEVER;

	if (!display_show(&b->display, &b->module) || b->has_client) {
		b->due = now_ms() + LOOK_MS;
		return;
	}

	/* The last picture stays, and the display is anyone's. */
	display_release(&b->display);
	b->module.light = LIGHT_UNSAID;
	b->due = NEVER;
}

/* A daemon that is stopped just before us has a goodbye on its way. */
static void finish(struct bridge *b)
{
	unsigned int reads = 0;

	while (reads < LAST_READS && receive(b))
		reads++;
	if (b->overdue != NEVER)
		display_show(&b->display, &b->module);
}

static int watch(int epoll, int fd, unsigned int events)
{
	struct epoll_event event = { .events = events, .data.fd = fd };

	return epoll_ctl(epoll, EPOLL_CTL_ADD, fd, &event);
}

/* Serve until a signal in @stop, which are blocked, comes. Return: false if we cannot start. */
bool bridge_run(int port, const char *device, bool latin1, const sigset_t *stop)
{
	struct bridge b = {
		.port = port,
		.display = { .path = device, .fd = -1, .style.latin1 = latin1 },
		.due = NEVER,
		.overdue = NEVER,
	};
	int epoll = epoll_create1(0), signals = signalfd(-1, stop, 0);
	struct epoll_event event;

	/* By edge, because a port without a client reports a hangup all the time. */
	if (epoll < 0 || signals < 0 || watch(epoll, port, EPOLLIN | EPOLLET) ||
	    watch(epoll, signals, EPOLLIN)) {
		warn("cannot wait for the port");
		return false;
	}

	module_init(&b.module);
	for (;;) {
		bool more = receive(&b);
		long long now = now_ms();
		int timeout = 0;

		if (now >= b.due)
			attend(&b);
		else if (!more)
			timeout = b.due == NEVER ? -1 : b.due - now;

		if (epoll_wait(epoll, &event, 1, timeout) == 1 && event.data.fd == signals)
			break;
	}
	finish(&b);

	return true;
}
