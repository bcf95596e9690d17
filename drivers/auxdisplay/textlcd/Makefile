# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_TEXTLCD)		+= textlcd.o
textlcd-y			:= probe.o config.o chardev.o file.o ioctl.o sysfs.o led.o
textlcd-y			+= display.o redraw.o light.o
textlcd-y			+= escape.o escape-charlcd.o escape-ecma48.o
textlcd-y			+= screen.o cursor.o marquee.o geometry.o render.o
textlcd-y			+= charset.o cgram.o utf8.o unicode.o rom.o font.o
textlcd-y			+= refresh.o glass.o diff.o hd44780.o controllers.o wait.o script.o families.o

obj-$(CONFIG_TEXTLCD_GPIO)	+= textlcd-gpio.o
textlcd-gpio-y			:= gpio.o

obj-$(CONFIG_TEXTLCD_SPI)	+= textlcd-spi.o
textlcd-spi-y			:= spi.o

obj-$(CONFIG_TEXTLCD_I2C)	+= textlcd-i2c.o
textlcd-i2c-y			:= i2c.o i2c-link.o backpack.o pinmap.o pcf8574.o
