# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/orientdisplay,amc1602a-spi.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Orient Display AMC1602A-SPI character display

maintainers:
  - Textlcd maintainers <maintainers@users.noreply.textlcd.example>

description:
  A module with an RW1063 controller on write-only SPI, at up to 2 MHz. It takes
  data on the rising edge, and the mode is chosen to suit the SPI controller. It
  is 16x2 unless a size is given.

properties:
  compatible:
    const: orientdisplay,amc1602a-spi

  reg:
    maxItems: 1

  spi-max-frequency:
    maximum: 2000000

  spi-cpha: true
  spi-cpol: true

  rs-gpios:
    description: RS, the register select.
    maxItems: 1

required:
  - compatible
  - reg
  - rs-gpios

allOf:
  - $ref: hit,hd44780-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

unevaluatedProperties: false

examples:
  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@0 {
            compatible = "orientdisplay,amc1602a-spi";
            reg = <0>;
            spi-max-frequency = <1000000>;
            rs-gpios = <&gpio 25 0>;
        };
    };
