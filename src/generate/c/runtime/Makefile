# To use the layouts, take LIBRARY and the headers but json.h. `main` is a program to try them with.
CFLAGS ?= -std=c99 -O2 -Wall -Wextra

LIBRARY = layouts.c runtime.c checks.c
PROGRAM = main.c commands.c json.c json_numbers.c json_octets.c

main: $(LIBRARY) $(PROGRAM) layouts.h crc_tables.h runtime.h json.h
	$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(LIBRARY) $(PROGRAM) $(LDLIBS)

clean:
	rm -f main

.PHONY: clean
