# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-mcp23017.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-family character display on an MCP23017

maintainers:
  - Textlcd maintainers <maintainers@users.noreply.textlcd.example>

description:
  Pins 0 to 7 are the expander's GPA0 to GPA7, and 8 to 15 its GPB0 to GPB7.
  Those left over are inputs. RS, R/W, E and the data share one port, and the
  backlight may be on either. R/W and the backlight have no pin by default.

properties:
  compatible:
    const: hit,hd44780-mcp23017

  reg:
    maxItems: 1

required:
  - compatible
  - reg
  - display-height-chars
  - display-width-chars
  - hit,data-pins
  - hit,enable-pins
  - hit,rs-pin

allOf:
  - $ref: hit,hd44780-expander.yaml#
  - if:
      properties:
        hit,rs-pin:
          maximum: 7
    then:
      properties:
        hit,data-pins:
          minItems: 4
          maxItems: 4
          items:
            maximum: 7
        hit,enable-pins:
          minItems: 1
          maxItems: 2
          items:
            maximum: 7
        hit,rw-pin:
          enum: [0, 1, 2, 3, 4, 5, 6, 7, 255]
    else:
      properties:
        hit,data-pins:
          minItems: 4
          maxItems: 4
          items:
            minimum: 8
        hit,enable-pins:
          minItems: 1
          maxItems: 2
          items:
            minimum: 8
        hit,rw-pin:
          enum: [8, 9, 10, 11, 12, 13, 14, 15, 255]

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@21 {
            compatible = "hit,hd44780-mcp23017";
            reg = <0x21>;
            hit,rs-pin = <8>;
            hit,enable-pins = <9>;
            hit,data-pins = <12 13 14 15>;
            hit,backlight-pin = <0>;
            hit,controller = "ks0066";
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };
