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
  are the expander's P0 to P7, and none may be used twice. The defaults are
  those of the most common board.

properties:
  compatible:
    const: hit,hd44780-pcf8574

  reg:
    maxItems: 1

  hit,data-pins:
    description: The pins of DB4 to DB7; 4, 5, 6 and 7 by default.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  hit,enable-pins:
    description:
      The pin of E, 2 by default, and that of the lower rows' E if the module
      has two controllers.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 2
    items:
      maximum: 7

  hit,rs-pin:
    description: The pin of RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 0

  hit,rw-pin:
    description: The pin of R/W, or 255 if that is tied to ground.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1, 2, 3, 4, 5, 6, 7, 255]
    default: 1

  hit,backlight-pin:
    description: The pin that switches the backlight, or 255 if none does.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1, 2, 3, 4, 5, 6, 7, 255]
    default: 3

  hit,backlight-active-low:
    description: A low level on hit,backlight-pin lights the backlight.
    type: boolean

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
  - $ref: hit,hd44780-common.yaml#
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
