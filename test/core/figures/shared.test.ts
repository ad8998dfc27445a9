import fc from "fast-check";
import { SaxesParser } from "saxes";
import { describe, expect, test } from "vitest";
import { contrast, inkOn, mix } from "../../../core/figures/shared/colors.js";
import { frame, themeOf } from "../../../core/figures/shared/frame.js";
import { textWidth } from "../../../core/figures/shared/measure.js";
import { el } from "../../../core/figures/shared/svg.js";
import { shorten, textBlock } from "../../../core/figures/shared/text.js";
import { THEMES } from "../../../core/figures/shared/themes.js";
import { ENGLISH } from "../../../core/text/language.js";

const font = { size: 10 };

test.each(["light", "dark", "print"])("text in the %s theme can be read on any background", (theme) => {
  for (const background of ["#000000", "#000080", "#808080", "#ffff00", "#ffffff"]) {
    expect(contrast(themeOf({ theme, background }).ink, background)).toBeGreaterThan(3);
  }
});

describe("the builder", () => {
  test("markup in a label stays text", () => {
    expect(el("text", { "data-x": '"><b' }, "<script>&\u0001\ud800").source).toBe(
      '<text data-x="&quot;&gt;&lt;b">&lt;script&gt;&amp;\ufffd\ufffd</text>',
    );
  });

  test("any text gives a well-formed figure", () => {
    const units = fc.array(fc.integer({ min: 0, max: 0xffff })).map((codes) => String.fromCharCode(...codes));
    fc.assert(
      fc.property(fc.oneof(units, fc.string()), (text) => {
        const bounds = { x: 0, y: 0, width: 10, height: 10 };
        const figure = {
          name: text,
          description: text,
          body: text,
          bounds,
          caption: text,
          legend: [{ key: false, label: text }],
        };
        expect(() =>
          new SaxesParser().write(frame(figure, { theme: "light", title: text }, ENGLISH)).close(),
        ).not.toThrow();
      }),
    );
  });
});

describe("text", () => {
  test("widths are Arial's", () => {
    // From Arial's metrics, in 2048ths: W 1933, i 455, bold i 569.
    expect(textWidth("Wi", { size: 100 })).toBeCloseTo(116.6, 0);
    expect(textWidth("i", { size: 100, bold: true })).toBeCloseTo(27.8, 0);
  });

  test("lines break at spaces and hyphens, and between Chinese characters", () => {
    expect(textBlock("calm and self-assured", font, 45).lines).toEqual(["calm and", "self-", "assured"]);
    expect(textBlock("温暖友好", font, 25).lines).toEqual(["温暖", "友好"]);
  });

  test("wrapping loses no letter", () => {
    fc.assert(
      fc.property(fc.string({ unit: "grapheme", maxLength: 80 }), fc.integer({ min: 1, max: 200 }), (text, width) => {
        expect(textBlock(text, font, width).lines.join("").replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
      }),
    );
  });

  test("shortening counts letters as a reader does", () => {
    expect(shorten("👩‍👩‍👧👩‍👩‍👧👩‍👩‍👧", 2)).toBe("👩‍👩‍👧…");
    expect(shorten("short", 5)).toBe("short");
  });
});

describe.each(Object.entries(THEMES))("the %s theme", (_, { background, rule, surface, shades, palette, ...inks }) => {
  test("every text colour can be read on the background", () => {
    for (const color of [...Object.values(inks), ...palette])
      expect(contrast(color, background), color).toBeGreaterThan(4.5);
  });

  test("a rating can be read on every shade", () => {
    for (let share = 0; share <= 1; share += 0.02) {
      const fill = mix(...shades, share);
      expect(contrast(inkOn(fill), fill)).toBeGreaterThan(4.5);
    }
  });
});
