# SPDX-License-Identifier: GPL-2.0-only
# make [O=DIRECTORY] [CC=...]

O ?= .
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers
UAPI := ../../include/uapi
SOURCES := $(wildcard *.c */*.c)

$(O)/lcdctl: $(SOURCES) $(wildcard *.h */*.h) $(UAPI)/linux/textlcd.h
	mkdir -p $(O)
	$(CC) $(WARNINGS) -D_GNU_SOURCE -I$(UAPI) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) \
		-o $@ $(SOURCES)

clean:
	rm -f $(O)/lcdctl

.PHONY: clean
