# SPDX-License-Identifier: GPL-2.0-only
# make [O=DIRECTORY] [CC=...]

O ?= .
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wno-unused-parameter
UAPI := ../../include/uapi
SOURCES := $(wildcard *.c)

$(O)/lcdserial: $(SOURCES) $(wildcard *.h) $(UAPI)/linux/textlcd.h
	mkdir -p $(O)
	$(CC) $(WARNINGS) -D_GNU_SOURCE -I$(UAPI) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) \
		-o $@ $(SOURCES)

clean:
	rm -f $(O)/lcdserial

.PHONY: clean
