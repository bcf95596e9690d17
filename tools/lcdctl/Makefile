# SPDX-License-Identifier: GPL-2.0-only
# make [O=DIRECTORY] [CC=...]

O ?= .
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wno-unused-parameter
UAPI := ../../include/uapi
SOURCES := $(wildcard *.c */*.c)

$(O)/lcdctl: $(SOURCES) $(wildcard *.h */*.h) $(UAPI)/linux/textlcd.h
	mkdir -p $(O)
	$(CC) $(WARNINGS) -I$(UAPI) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(SOURCES)

clean:
	rm -f $(O)/lcdctl

.PHONY: clean
