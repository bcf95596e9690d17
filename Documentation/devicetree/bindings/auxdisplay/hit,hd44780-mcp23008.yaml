# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-mcp23008.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-family character display on an MCP23008

maintainers:
  - Textlcd maintainers <maintainers@users.noreply.textlcd.example>

description:
  Pins are the expander's GP0 to GP7, and those left over are inputs. The
  defaults are those of Adafruit's backpack, with RS on 1, E on 2, the data on 3
  to 6, the backlight on 7 and R/W tied to ground.

properties:
  compatible:
    const: hit,hd44780-mcp23008

  reg:
    maxItems: 1

required:
  - compatible
  - reg
  - display-height-chars
  - display-width-chars

allOf:
  - $ref: hit,hd44780-expander.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@20 {
            compatible = "hit,hd44780-mcp23008";
            reg = <0x20>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };
    };
