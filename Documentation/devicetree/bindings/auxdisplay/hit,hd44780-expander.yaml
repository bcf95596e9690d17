# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-expander.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of character displays behind an I2C expander

maintainers:
  - Textlcd maintainers <maintainers@users.noreply.textlcd.example>

description:
  The expander serves the display alone, with a 4-bit bus. No pin may be used
  twice. Each expander's binding gives the default pins.

select: false

properties:
  hit,controller:
    description: The display's controller.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [hd44780u, splc780d, ks0066, nt7605, ws0010]
    default: hd44780u

  hit,data-pins:
    description: The pins of DB4 to DB7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 15

  hit,enable-pins:
    description:
      The pin of E, and that of the lower rows' E if the module has two
      controllers.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 2
    items:
      maximum: 15

  hit,rs-pin:
    description: The pin of RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  hit,rw-pin:
    description: The pin of R/W, or 255 if that is tied to ground.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 255]

  hit,backlight-pin:
    description: The pin that switches the backlight, or 255 if none does.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 255]

  hit,backlight-active-low:
    description: A low level on hit,backlight-pin lights the backlight.
    type: boolean

allOf:
  - $ref: hit,hd44780-common.yaml#
  - if:
      properties:
        compatible:
          enum:
            - hit,hd44780-mcp23008
            - hit,hd44780-pcf8574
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
        hit,rs-pin:
          maximum: 7
        hit,rw-pin:
          enum: [0, 1, 2, 3, 4, 5, 6, 7, 255]
        hit,backlight-pin:
          enum: [0, 1, 2, 3, 4, 5, 6, 7, 255]
  - if:
      properties:
        compatible:
          const: adafruit,lcd-pi-plate
    then:
      properties:
        hit,backlight-active-low: false
        hit,backlight-pin: false
        hit,data-pins: false
        hit,enable-pins: false
        hit,rs-pin: false
        hit,rw-pin: false
  - if:
      required:
        - hit,controller
      properties:
        hit,controller:
          const: ws0010
    then:
      properties:
        hit,character-rom:
          enum: [ws0010-ft0, ws0010-ft2, ascii]
        hit,read-enable: false

additionalProperties: true
