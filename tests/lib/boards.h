/* SPDX-License-Identifier: GPL-2.0-only */
/* The simulator's settings for modules and boards, as they are sold. */
#ifndef BOARDS_H
#define BOARDS_H

#define AIP31068	"plug=aip31068 native=1 "
#define ST7032		"plug=st7032 native=1 "
#define RW1063		"plug=amc1602a native=1 "
#define US2066		"plug=us2066 native=1 "
#define SO1602A		"plug=so1602a native=1 "
#define WS0010		"plug=ws0010 "

#define ADAFRUIT_PINS	"pin_rs=1 pin_rw=-1 pin_e=2 pin_bl=7 "
#define MCP23008	"mcp=23008 pin_d4=3 " ADAFRUIT_PINS
#define HC595		"shifter=1 pin_d4=6 reversed=1 " ADAFRUIT_PINS
#define PLATE		"mcp=23017 pin_rs=15 pin_rw=14 pin_e=13 pin_d4=12 reversed=1 pin_bl=8 " \
			"bl_low=1 "

#endif
