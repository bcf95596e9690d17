# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-family character display on a PCF8574 backpack

maintainers:
  - Textlcd maintainers <maintainers@users.noreply.textlcd.example>

description:
  A module with a PCF8574 or PCF8574A I2C expander that serves it alone. Pins
  are the expander's P0 to P7. The defaults are those of the most common board,
  with RS on 0, R/W on 1, E on 2, the backlight on 3 and the data on 4 to 7.

properties:
  compatible:
    const: hit,hd44780-pcf8574

  reg:
    maxItems: 1

  hit,read-enable:
    description:
      The controller's status may be read through the expander, to find a
      slipped nibble. It needs hit,rw-pin to be a pin.
    type: boolean

required:
  - compatible
  - reg
  - display-height-chars
  - display-width-chars

allOf:
  - $ref: hit,hd44780-expander.yaml#
  - if:
      required:
        - hit,rw-pin
      properties:
        hit,rw-pin:
          const: 255
    then:
      properties:
        hit,read-enable: false

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@27 {
            compatible = "hit,hd44780-pcf8574";
            reg = <0x27>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };

        /* An mjkdz board on a 16x1 module */
        display-controller@20 {
            compatible = "hit,hd44780-pcf8574";
            reg = <0x20>;
            hit,data-pins = <0 1 2 3>;
            hit,enable-pins = <4>;
            hit,rw-pin = <5>;
            hit,rs-pin = <6>;
            hit,backlight-pin = <7>;
            hit,backlight-active-low;
            hit,split-row;
            display-width-chars = <16>;
            display-height-chars = <1>;
        };
    };
