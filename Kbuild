# SPDX-License-Identifier: GPL-2.0-only
# The out-of-tree build: every bus that the kernel has, as modules.

export CONFIG_TEXTLCD := m
export CONFIG_TEXTLCD_GPIO := $(if $(CONFIG_GPIOLIB),m)
export CONFIG_TEXTLCD_SPI := $(if $(CONFIG_GPIOLIB),$(if $(CONFIG_SPI_MASTER),m))
export CONFIG_TEXTLCD_I2C := $(if $(CONFIG_I2C),m)
export CONFIG_TEXTLCD_ATTACH := $(and $(CONFIG_CONFIGFS_FS),$(CONFIG_GPIOLIB),$(CONFIG_I2C),m)

subdir-ccflags-y := -I$(src)/include

obj-m := drivers/auxdisplay/textlcd/
