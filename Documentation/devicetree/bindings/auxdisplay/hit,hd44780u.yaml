# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780U and compatible character displays on GPIO lines

maintainers:
  - Textlcd maintainers <maintainers@users.noreply.textlcd.example>

description:
  A module whose controller is known, with its 4-bit or 8-bit parallel bus on
  GPIO lines. For an unknown controller see hit,hd44780.yaml, whose properties
  keep their meaning here.

properties:
  compatible:
    enum:
      - hit,hd44780u
      - novatek,nt7605
      - samsung,ks0066
      - sunplus,splc780d
      - winstar,ws0010

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E of the only controller, or of the upper two rows
      - description: E of the lower rows' controller

  rs-gpios:
    description: RS, the register select.
    maxItems: 1

  rw-gpios:
    description:
      R/W, if it is not tied to ground. It stays low without hit,read-enable.
    maxItems: 1

  hit,read-enable:
    description:
      The GPIO lines tolerate what the module drives onto the data bus. That is
      not so for a 5 V module wired straight to 3.3 V pins.
    type: boolean

required:
  - compatible
  - data-gpios
  - enable-gpios
  - rs-gpios
  - display-height-chars
  - display-width-chars

dependencies:
  hit,read-enable: [rw-gpios]

allOf:
  - $ref: hit,hd44780-common.yaml#
  - if:
      properties:
        display-height-chars:
          maximum: 2
    then:
      properties:
        enable-gpios:
          maxItems: 1
  - if:
      properties:
        display-height-chars:
          minimum: 3
        display-width-chars:
          minimum: 21
    then:
      properties:
        enable-gpios:
          minItems: 2
  - if:
      properties:
        compatible:
          const: winstar,ws0010
    then:
      properties:
        hit,character-rom:
          enum: [ws0010-ft0, ws0010-ft1, ws0010-ft2, ws0010-ft3, ascii]
        hit,read-enable: false
  - if:
      properties:
        compatible:
          const: winstar,ws0010
        data-gpios:
          maxItems: 4
    then:
      properties:
        hit,character-rom:
          enum: [ws0010-ft0, ws0010-ft2, ascii]

unevaluatedProperties: false

examples:
  - |
    display-controller {
        compatible = "samsung,ks0066";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
        rs-gpios = <&gpio 20 0>;
        backlight-gpios = <&gpio 18 0>;
        display-width-chars = <16>;
        display-height-chars = <4>;
    };

  - |
    /* 40x4, behind level shifters, with a dimmer and a switched supply */
    display-controller {
        compatible = "hit,hd44780u";
        label = "front";
        data-gpios = <&gpio 0 0>, <&gpio 1 0>, <&gpio 2 0>, <&gpio 3 0>,
                     <&gpio 4 0>, <&gpio 5 0>, <&gpio 6 0>, <&gpio 7 0>;
        enable-gpios = <&gpio 8 0>, <&gpio 9 0>;
        rs-gpios = <&gpio 10 0>;
        rw-gpios = <&gpio 11 0>;
        hit,read-enable;
        hit,character-rom = "a02";
        hit,repair-interval-ms = <1000>;
        backlight = <&dimmer>;
        vdd-supply = <&lcd_5v>;
        display-width-chars = <40>;
        display-height-chars = <4>;
    };

  - |
    /* A Winstar OLED with its Cyrillic table */
    display-controller {
        compatible = "winstar,ws0010";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
        rs-gpios = <&gpio 20 0>;
        hit,character-rom = "ws0010-ft2";
        display-width-chars = <16>;
        display-height-chars = <2>;
    };
