/* SPDX-License-Identifier: GPL-2.0-only */
/* Characters that take no cell, and stand-ins; each table in order of code point. */
#ifndef TEXTLCD_UNICODE_TABLES_H
#define TEXTLCD_UNICODE_TABLES_H

#include <linux/types.h>

struct unicode_span {
	u32 first;
	u32 last;
};

static const struct unicode_span unicode_zero_width[] = {
	{ 0x0080, 0x009f },	/* C1 controls */
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x0300, 0x036f },	/* combining marks */
	{ 0x0483, 0x0489 },	/* Cyrillic marks */
	{ 0x0591, 0x05bd },	/* Hebrew marks */
	{ 0x05bf, 0x05bf },
	{ 0x05c1, 0x05c2 },
	{ 0x05c4, 0x05c5 },
	{ 0x05c7, 0x05c7 },
	{ 0x0610, 0x061a },	/* Arabic marks */
	{ 0x061c, 0x061c },
	{ 0x064b, 0x065f },
	{ 0x0670, 0x0670 },
	{ 0x180b, 0x180f },	/* Mongolian selectors */
	{ 0x1ab0, 0x1aff },	/* combining marks, extended */
	{ 0x1dc0, 0x1dff },	/* combining marks, supplement */
	{ 0x200b, 0x200f },	/* zero-width space, joiners, directional marks */
	{ 0x202a, 0x202e },	/* directional embedding */
	{ 0x2060, 0x206f },	/* word joiner, invisible operators, isolates */
	{ 0x20d0, 0x20ff },	/* combining marks for symbols */
	{ 0x2de0, 0x2dff },	/* combining Cyrillic letters */
	{ 0x302a, 0x302d },	/* ideographic tone marks */
	{ 0x3099, 0x309a },	/* combining voiced marks */
	{ 0xa66f, 0xa672 },	/* more Cyrillic marks */
	{ 0xa674, 0xa67d },
	{ 0xa69e, 0xa69f },
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfe20, 0xfe2f },	/* combining half marks */
	{ 0xfeff, 0xfeff },	/* byte order mark */
	{ 0xfff9, 0xfffb },	/* interlinear annotation */
	{ 0x1f3fb, 0x1f3ff },	/* emoji skin tones */
	{ 0xe0000, 0xe0fff },	/* tags, more variation selectors */
};

/* @shape is never itself a @ch, so that one step is enough. */
struct unicode_lookalike {
	u16 ch;
	u16 shape;
};

static const struct unicode_lookalike unicode_lookalikes[] = {
	/* Latin, and spacing accents */
	{ 0x00a0, ' ' }, { 0x00b5, 0x03bc }, { 0x0110, 0x00d0 },
	{ 0x0138, 0x03ba }, { 0x0189, 0x00d0 }, { 0x02b9, '\'' },   /* ĸ Ɖ ʹ */
	{ 0x02bb, '\'' }, { 0x02bc, '\'' }, { 0x02c6, '^' },        /* ʻ ʼ ˆ */
	{ 0x02da, 0x00b0 }, { 0x02dc, '~' },                        /* ˚ ˜ */
	/* Greek */
	{ 0x0374, '\'' }, { 0x037e, ';' }, { 0x0384, 0x00b4 },
	{ 0x0387, 0x00b7 }, { 0x0391, 'A' }, { 0x0392, 'B' },
	{ 0x0395, 'E' }, { 0x0396, 'Z' }, { 0x0397, 'H' },          /* Ε Ζ Η */
	{ 0x0399, 'I' }, { 0x039a, 'K' }, { 0x039c, 'M' },          /* Ι Κ Μ */
	{ 0x039d, 'N' }, { 0x039f, 'O' }, { 0x03a1, 'P' },          /* Ν Ο Ρ */
	{ 0x03a4, 'T' }, { 0x03a5, 'Y' }, { 0x03a7, 'X' },          /* Τ Υ Χ */
	{ 0x03aa, 0x00cf }, { 0x03ab, 0x0178 }, { 0x03bf, 'o' },    /* Ϊ Ϋ ο */
	{ 0x03cc, 0x00f3 }, { 0x03d0, 0x03b2 }, { 0x03d1, 0x03b8 }, /* ό ϐ ϑ */
	{ 0x03d5, 0x03c6 }, { 0x03f2, 'c' }, { 0x03f3, 'j' },       /* ϕ ϲ ϳ */
	{ 0x03f4, 0x0398 }, { 0x03f5, 0x03b5 },                     /* ϴ ϵ */
	/* Cyrillic */
	{ 0x0400, 0x00c8 }, { 0x0401, 0x00cb }, { 0x0405, 'S' },    /* Ѐ Ё Ѕ */
	{ 0x0406, 'I' }, { 0x0407, 0x00cf }, { 0x0408, 'J' },       /* І Ї Ј */
	{ 0x040c, 0x1e30 }, { 0x0410, 'A' }, { 0x0412, 'B' },       /* Ќ А В */
	{ 0x0413, 0x0393 }, { 0x0415, 'E' }, { 0x041a, 'K' },       /* Г Е К */
	{ 0x041c, 'M' }, { 0x041d, 'H' }, { 0x041e, 'O' },          /* М Н О */
	{ 0x041f, 0x03a0 }, { 0x0420, 'P' }, { 0x0421, 'C' },       /* П Р С */
	{ 0x0422, 'T' }, { 0x0424, 0x03a6 }, { 0x0425, 'X' },       /* Т Ф Х */
	{ 0x0430, 'a' }, { 0x0435, 'e' }, { 0x043a, 0x03ba },       /* а е к */
	{ 0x043e, 'o' }, { 0x0440, 'p' }, { 0x0441, 'c' },          /* о р с */
	{ 0x0443, 'y' }, { 0x0445, 'x' }, { 0x0450, 0x00e8 },       /* у х ѐ */
	{ 0x0451, 0x00eb }, { 0x0455, 's' }, { 0x0456, 'i' },       /* ё ѕ і */
	{ 0x0457, 0x00ef }, { 0x0458, 'j' }, { 0x045b, 0x0127 },    /* ї ј ћ */
	{ 0x04ae, 'Y' }, { 0x04bb, 'h' }, { 0x04c0, 'I' },          /* Ү һ Ӏ */
	{ 0x04d0, 0x0102 }, { 0x04d1, 0x0103 }, { 0x04d2, 0x00c4 }, /* Ӑ ӑ Ӓ */
	{ 0x04d3, 0x00e4 }, { 0x04d4, 0x00c6 }, { 0x04d5, 0x00e6 }, /* ӓ Ӕ ӕ */
	{ 0x04d6, 0x0114 }, { 0x04d7, 0x0115 }, { 0x04e6, 0x00d6 }, /* Ӗ ӗ Ӧ */
	{ 0x04e7, 0x00f6 }, { 0x04ef, 0x0233 }, { 0x04f1, 0x00ff }, /* ӧ ӯ ӱ */
	/* Ogham space */
	{ 0x1680, ' ' },
	/* Greek Extended; oxia is canonically the same as tonos */
	{ 0x1f71, 0x03ac }, { 0x1f73, 0x03ad }, { 0x1f75, 0x03ae },
	{ 0x1f77, 0x03af }, { 0x1f78, 0x00f2 }, { 0x1f79, 0x00f3 },
	{ 0x1f7b, 0x03cd }, { 0x1f7d, 0x03ce }, { 0x1fb8, 0x0102 },
	{ 0x1fb9, 0x0100 }, { 0x1fba, 0x00c0 }, { 0x1fbb, 0x0386 },
	{ 0x1fbe, 0x03b9 }, { 0x1fc8, 0x00c8 }, { 0x1fc9, 0x0388 },
	{ 0x1fcb, 0x0389 }, { 0x1fd3, 0x0390 }, { 0x1fd8, 0x012c },
	{ 0x1fd9, 0x012a }, { 0x1fda, 0x00cc }, { 0x1fdb, 0x038a },
	{ 0x1fe3, 0x03b0 }, { 0x1fe9, 0x0232 }, { 0x1fea, 0x1ef2 },
	{ 0x1feb, 0x038e }, { 0x1fee, 0x0385 }, { 0x1fef, '`' },
	{ 0x1ff8, 0x00d2 }, { 0x1ff9, 0x038c }, { 0x1ffb, 0x038f },
	{ 0x1ffd, 0x00b4 },
	/* spaces */
	{ 0x2000, ' ' }, { 0x2001, ' ' }, { 0x2002, ' ' },
	{ 0x2003, ' ' }, { 0x2004, ' ' }, { 0x2005, ' ' },
	{ 0x2006, ' ' }, { 0x2007, ' ' }, { 0x2008, ' ' },
	{ 0x2009, ' ' }, { 0x200a, ' ' },
	/* dashes, quotes and other punctuation */
	{ 0x2010, '-' }, { 0x2011, '-' }, { 0x2012, '-' },          /* ‐ ‑ ‒ */
	{ 0x2013, '-' }, { 0x2014, '-' }, { 0x2015, '-' },          /* – — ― */
	{ 0x2018, '\'' }, { 0x2019, '\'' }, { 0x201a, ',' },        /* ‘ ’ ‚ */
	{ 0x201b, '\'' }, { 0x201c, '"' }, { 0x201d, '"' },         /* ‛ “ ” */
	{ 0x201e, '"' }, { 0x201f, '"' }, { 0x2028, ' ' },
	{ 0x2029, ' ' }, { 0x202f, ' ' }, { 0x2032, '\'' },
	{ 0x2033, '"' }, { 0x2039, '<' }, { 0x203a, '>' },          /* ″ ‹ › */
	{ 0x2044, '/' }, { 0x205f, ' ' },
	/* ohm, kelvin and angstrom signs */
	{ 0x2126, 0x03a9 }, { 0x212a, 'K' }, { 0x212b, 0x00c5 },
	/* arrows and mathematics */
	{ 0x21b2, 0x21b5 }, { 0x2206, 0x0394 }, { 0x220f, 0x03a0 }, /* ↲ ∆ ∏ */
	{ 0x2211, 0x03a3 }, { 0x2212, '-' }, { 0x2215, '/' },       /* ∑ − ∕ */
	{ 0x2217, '*' }, { 0x2219, 0x00b7 }, { 0x2236, ':' },       /* ∗ ∙ ∶ */
	{ 0x223c, '~' }, { 0x22c5, 0x00b7 },                        /* ∼ ⋅ */
	/* lines and shapes; eighths of a block round to the five columns of a cell */
	{ 0x2500, '-' }, { 0x2502, '|' }, { 0x2589, 0x258a },       /* ─ │ ▉ */
	{ 0x258b, 0x258c }, { 0x258e, 0x258f }, { 0x2594, 0x00af }, /* ▋ ▎ ▔ */
	{ 0x25ba, 0x25b6 }, { 0x25c4, 0x25c0 }, { 0x2714, 0x2713 }, /* ► ◄ ✔ */
	/* Japanese; full-width ASCII needs no table */
	{ 0x3000, ' ' }, { 0x301c, '~' }, { 0x3099, 0x309b },
	{ 0x309a, 0x309c }, { 0xffe0, 0x00a2 }, { 0xffe1, 0x00a3 },
	{ 0xffe2, 0x00ac }, { 0xffe3, 0x00af }, { 0xffe4, 0x00a6 },
	{ 0xffe5, 0x00a5 }, { 0xffe9, 0x2190 }, { 0xffea, 0x2191 },
	{ 0xffeb, 0x2192 }, { 0xffec, 0x2193 },
};

#define UNICODE_RUN_MAX	16

/* The nearest ASCII for consecutive characters from @first, one byte for each. */
struct unicode_run {
	u16 first;
	char ascii[UNICODE_RUN_MAX + 1];
};

static const struct unicode_run unicode_ascii[] = {
	{ 0x005c, "/" },		/* \ */
	{ 0x007e, "-" },		/* ~ */
	{ 0x00a1, "!cL*Y|S\"Ca<-" },	/* ¡¢£¤¥¦§¨©ª«¬ */
	{ 0x00ae, "R-o+23'uP.,1o>" },	/* ®¯°±²³´µ¶·¸¹º» */
	{ 0x00c6, "A" },		/* Æ */
	{ 0x00d0, "D" },		/* Ð */
	{ 0x00d7, "xO" },		/* ×Ø */
	{ 0x00de, "Ts" },		/* Þß */
	{ 0x00e6, "a" },		/* æ */
	{ 0x00f0, "d" },		/* ð */
	{ 0x00f7, "/o" },		/* ÷ø */
	{ 0x00fe, "t" },		/* þ */
	{ 0x0110, "Dd" },		/* Đđ */
	{ 0x0126, "Hh" },		/* Ħħ */
	{ 0x0131, "iIi" },		/* ıĲĳ */
	{ 0x0138, "k" },		/* ĸ */
	{ 0x013f, "LlLl" },		/* ĿŀŁł */
	{ 0x0149, "nNn" },		/* ŉŊŋ */
	{ 0x0152, "Oo" },		/* Œœ */
	{ 0x0166, "Tt" },		/* Ŧŧ */
	{ 0x017f, "s" },		/* ſ */
	{ 0x018f, "E" },		/* Ə */
	{ 0x0192, "f" },		/* ƒ */
	{ 0x0259, "e" },		/* ə */
	{ 0x0391, "ABGDEZITIKLMNXOP" },	/* ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠ */
	{ 0x03a1, "R" },		/* Ρ */
	{ 0x03a3, "STYFHPO" },		/* ΣΤΥΦΧΨΩ */
	{ 0x03b1, "abgdezitiklmnxop" },	/* αβγδεζηθικλμνξοπ */
	{ 0x03c1, "rsstyfhpo" },	/* ρςστυφχψω */
	{ 0x0402, "DGESIIJLNCKIUD" },	/* ЂЃЄЅІЇЈЉЊЋЌЍЎЏ */
	{ 0x0410, "ABVGDEZZIJKLMNOP" },	/* АБВГДЕЖЗИЙКЛМНОП */
	{ 0x0420, "RSTUFHCCSS\"Y'EUA" },/* РСТУФХЦЧШЩЪЫЬЭЮЯ */
	{ 0x0430, "abvgdezzijklmnop" },	/* абвгдежзийклмноп */
	{ 0x0440, "rstufhccss\"y'eua" },/* рстуфхцчшщъыьэюя */
	{ 0x0452, "dgesiijlnckiud" },	/* ђѓєѕіїјљњћќѝўџ */
	{ 0x0490, "Gg" },		/* Ґґ */
	{ 0x1e9e, "S" },		/* ẞ */
	{ 0x2016, "|" },		/* ‖ */
	{ 0x2020, "++*" },		/* †‡• */
	{ 0x2026, "." },		/* … */
	{ 0x20ac, "E" },		/* € */
	{ 0x2116, "N" },		/* № */
	{ 0x2122, "T" },		/* ™ */
	{ 0x2190, "<^>v-|^^vv" },	/* ←↑→↓↔↕↖↗↘↙ */
	{ 0x21b5, "<" },		/* ↵ */
	{ 0x21d0, "<^>v" },		/* ⇐⇑⇒⇓ */
	{ 0x221a, "V" },		/* √ */
	{ 0x2248, "=" },		/* ≈ */
	{ 0x2260, "#=" },		/* ≠≡ */
	{ 0x2264, "<>" },		/* ≤≥ */
	{ 0x2501, "-" },		/* ━ */
	{ 0x2503, "|" },		/* ┃ */
	{ 0x250c, "+" },		/* ┌ */
	{ 0x2510, "+" },		/* ┐ */
	{ 0x2514, "+" },		/* └ */
	{ 0x2518, "+" },		/* ┘ */
	{ 0x251c, "+" },		/* ├ */
	{ 0x2524, "+" },		/* ┤ */
	{ 0x252c, "+" },		/* ┬ */
	{ 0x2534, "+" },		/* ┴ */
	{ 0x253c, "+" },		/* ┼ */
	{ 0x2550, "=|" },		/* ═║ */
	{ 0x2580, "\"___==##" },	/* ▀▁▂▃▄▅▆▇ */
	{ 0x2588, "####||||" },		/* █▉▊▋▌▍▎▏ */
	{ 0x2590, "|.:#-|" },		/* ▐░▒▓▔▕ */
	{ 0x25a0, "#o" },		/* ■□ */
	{ 0x25b2, "^" },		/* ▲ */
	{ 0x25b6, ">" },		/* ▶ */
	{ 0x25bc, "v" },		/* ▼ */
	{ 0x25c0, "<" },		/* ◀ */
	{ 0x25cb, "o" },		/* ○ */
	{ 0x25cf, "*" },		/* ● */
	{ 0x2665, "*" },		/* ♥ */
	{ 0x2713, "v" },		/* ✓ */
	{ 0x3001, ",." },		/* 、。 */
	{ 0x300c, "[]" },		/* 「」 */
	{ 0x309b, "\"o" },		/* ゛゜ */
	{ 0x30fb, ".-" },		/* ・ー */
	{ 0xff61, ".[],." },		/* ｡｢｣､･ */
	{ 0xff70, "-" },		/* ｰ */
	{ 0xff9e, "\"o" },		/* ﾞﾟ */
};

#endif
