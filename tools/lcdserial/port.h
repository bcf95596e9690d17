/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDSERIAL_PORT_H
#define LCDSERIAL_PORT_H

#include <stdbool.h>
#include <sys/types.h>

/* From port_read(): nobody has the port open, and all that they sent has been read. */
#define PORT_CLOSED	(-1)

int port_create(const char *link, const char *group);
ssize_t port_read(int port, void *bytes, size_t size);
bool port_is_open(int port);
void port_reply(int port, const void *bytes, size_t len);
void port_drop_replies(int port);

#endif
