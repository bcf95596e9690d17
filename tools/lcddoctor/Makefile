# SPDX-License-Identifier: GPL-2.0-only
# make [O=DIRECTORY] [CC=...]

O ?= .
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers
LCDCTL := ../lcdctl
# It reads lines with the code that lcdctl attach uses.
SHARED := $(LCDCTL)/fail.c $(filter-out %/attach.c,$(wildcard $(LCDCTL)/setup/*.c))
SOURCES := $(wildcard *.c */*.c) $(SHARED)

$(O)/lcddoctor: $(SOURCES) $(wildcard *.h */*.h $(LCDCTL)/*.h $(LCDCTL)/setup/*.h)
	mkdir -p $(O)
	$(CC) $(WARNINGS) -D_GNU_SOURCE -I$(LCDCTL) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) \
		-o $@ $(SOURCES)

clean:
	rm -f $(O)/lcddoctor

.PHONY: clean
