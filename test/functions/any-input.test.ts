// Random grids with hostile labels, and random options made from the views' own declarations, against every route.

import fc from "fast-check";
import { unzipSync } from "fflate";
import Papa from "papaparse";
import { SaxesParser } from "saxes";
import { describe, expect, test } from "vitest";
import { readStudy } from "../../core/index.js";
import { factsOf } from "../../core/options/kinds.js";
import { kebabCase } from "../../core/options/resolve.js";
import { VIEWS } from "../../core/views/index.js";
import { linkView } from "../../core/views/link.js";
import { NOTED, NOTED_STUDY } from "../support/noted.js";
import { pngSize } from "../support/png.js";
import { useWorker } from "../support/use-worker.js";

const worker = useWorker();
const RUNS = Number(process.env.RUNS ?? 60);

const HOSTILE = [
  "<script>alert(1)</script>",
  '"><img src=x onerror=alert(1)>',
  "' onload='x",
  "]]><!--&amp;",
  "</style></title></svg>",
  "=HYPERLINK(A1)",
  "@SUM(1)",
  "-2+3",
  "a\u0000\u0007\u001bb",
  "line\r\nbreak\ttab",
  "\u202egnirts",
  "שלום עולם",
  "ودود وهادئ",
  "温暖而友好的人",
  "👩‍👩‍👧 🙂",
  "\ud800",
  "\uffff",
  "__proto__",
  "$& $1",
  "W".repeat(90),
  "a very long pole that goes on and on, as some people's do when they think aloud",
  "",
];
const label = fc.oneof(
  fc.constantFrom(...HOSTILE),
  fc.constantFrom("warm", "distant", "me"),
  fc.string({ unit: "grapheme", maxLength: 8 }),
);

const SCALES = [
  [0, 1],
  [1, 5],
  [1, 7],
  [-3, 3],
  [0, 100],
  [0.5, 0.75],
  [-1e9, 1e9],
];

const anyGrid = fc
  .record({
    rows: fc.integer({ min: 1, max: 14 }),
    columns: fc.integer({ min: 1, max: 10 }),
    scale: fc.constantFrom(...SCALES),
  })
  .chain(({ rows, columns, scale: [min, max] }) => {
    const each = (item, length) => fc.array(item, { minLength: length, maxLength: length });
    const rating = fc.constantFrom(min, min, max, max, (min + max) / 2, (3 * min + max) / 4, null);
    const row = fc.oneof(
      { weight: 6, arbitrary: each(rating, columns) },
      rating.map((same) => Array(columns).fill(same)),
    );
    return fc.record(
      {
        name: label,
        scale: fc.constant({ min, max }),
        elements: each(label, columns),
        groups: each(fc.constantFrom("A", HOSTILE[0], ""), columns),
        roleTitles: each(label, columns),
        variables: fc.dictionary(fc.constantFrom("name", "=A1", "__proto__"), label),
        constructs: each(
          fc.record({ left: label, right: label, preferred: fc.constantFrom("left", "right", "none", "both", null) }),
          rows,
        ),
        // Rows drawn from a few, so that equal rows and cliques are common.
        ratings: fc
          .array(row, { minLength: 1, maxLength: rows, size: "max" })
          .chain((few) => each(fc.constantFrom(...few), rows)),
      },
      { requiredKeys: ["name", "scale", "elements", "constructs", "ratings"] },
    );
  });

const withRoles = (grid) => (grid.elements.length > 1 ? { ...grid, roles: { self: 1, ideal: 2 } } : grid);

/** Grids that share their labels, in another order and with other ratings, and sometimes one that shares nothing. */
const anyStudy = fc.tuple(anyGrid, fc.array(anyGrid, { maxLength: 1 })).map(([grid, others]) => {
  const named = { ...grid, elements: grid.elements.map((name, e) => `${name} ${e}`) };
  return { name: grid.name, grids: [withRoles(named), { ...named, ratings: [...grid.ratings].reverse() }, ...others] };
});

const SUBJECTS = { self: anyGrid.map(withRoles), compare: anyStudy, study: anyStudy };
const anySubject = ({ name }) => SUBJECTS[name] ?? fc.oneof(anyGrid, anyGrid.map(withRoles));

const TEXTS = [
  "1",
  "2",
  "0",
  "1,2",
  "2,1",
  "1,3",
  "1-4",
  "all",
  "none",
  "red",
  "red,blue",
  "0.5",
  "8,20",
  "0,1",
  "10,10,10,10",
  "x",
  "y",
  "cliques",
  "clusters:2",
  "A:1,2;B:3",
  `${HOSTILE[0]}:1`,
  ...HOSTILE.slice(0, 15),
];

function anyValue(option) {
  const { type, minimum, maximum, words = [] } = factsOf(option);
  const near = (...values) => [minimum, maximum, ...values].map(String);
  const candidates = {
    boolean: ["true", "false"],
    integer: near(1, 2, 3, 5, 300),
    number: near(0, 0.3, 1, 2.5),
    string: [...words, words.join(), ...TEXTS],
  }[type];
  const valid = candidates.filter((text) => option.safeParse(text).success);
  return fc.oneof(
    { weight: 30, arbitrary: fc.constantFrom(...(valid.length ? valid : TEXTS)) },
    fc.constantFrom(...TEXTS),
  );
}

function anyQuery({ options }) {
  const pairs = Object.entries(options.shape).map(([key, option]) =>
    fc.tuple(fc.constant(kebabCase(key)), anyValue(option)),
  );
  return fc.uniqueArray(fc.oneof(...pairs), { maxLength: 5, selector: ([name]) => name });
}

function readXml(source) {
  const tags = [];
  const parser = new SaxesParser();
  parser.on("opentag", (tag) => tags.push(tag));
  parser.write(source).close();
  return tags;
}

const readsBack = (bytes) => expect(readStudy(new Uint8Array(bytes)).study.grids).not.toEqual([]);

const CHECKS = {
  rdata: readsBack,
  rds: readsBack,
  json: (bytes) => expect(JSON.parse(bytes).warnings).toBeInstanceOf(Array),
  txt: (bytes) => expect(String(bytes)).toContain("END RATINGS"),
  png: (bytes) => expect(pngSize(bytes).width).toBeGreaterThan(0),
  csv(bytes) {
    const cells = Papa.parse(String(bytes), { delimiter: "," }).data.flat();
    expect(cells.filter((cell) => /^[=+\-@]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
  },
  svg(bytes) {
    const tags = readXml(String(bytes));
    const drawn = /^(svg|title|desc|g|rect|circle|ellipse|line|path|polygon|polyline|text|tspan)$/;
    expect(tags.map(({ name }) => name).filter((name) => !drawn.test(name))).toEqual([]);
    // `opacity` and clipping make resvg open a layer, and it crashes on a layer far outside the strip that it is drawing.
    const forbidden = /^(on.*|style|id|class|.*href|opacity|clip-path|mask|filter)$/;
    expect(tags.flatMap(({ attributes }) => Object.keys(attributes)).filter((name) => forbidden.test(name))).toEqual(
      [],
    );
  },
  html: (bytes) => expect(String(bytes)).not.toMatch(/<script|<img src=x|<!--&amp;|<\/style><\/title>/),
  xlsx(bytes) {
    const parts = Object.entries(unzipSync(bytes)).filter(([name]) => /\.(xml|rels)$/.test(name));
    expect(parts.flatMap(([, part]) => readXml(String(Buffer.from(part)))).filter(({ name }) => name === "f")).toEqual(
      [],
    );
  },
};

describe.each([...VIEWS, { ...linkView, formats: { json: true } }])("$name", (view) => {
  const formats = Object.keys(view.formats).flatMap((format) => (format === "svg" ? ["svg", "png"] : [format]));
  test.each(formats)("as %s is sound, or refused, for any grid and options", async (format) => {
    const isCostly = format === "png" || format === "xlsx";
    const numRuns = isCostly ? Math.ceil(RUNS / 6) : RUNS;
    let answered = 0;
    const property = fc.asyncProperty(anySubject(view), anyQuery(view), async (grid, query) => {
      const response = await worker.post(
        `/v1/${view.name}.${format}?${new URLSearchParams(query)}`,
        JSON.stringify(grid),
      );
      const bytes = Buffer.from(await response.arrayBuffer());
      expect([200, 400, 413, 415, 422]).toContain(response.status);
      const isText = !response.ok || !isCostly;
      // Long runs of letters are a link's data, which can spell anything.
      if (isText)
        expect(String(bytes).replace(/[\w-]{40,}/g, "")).not.toMatch(/NaN|Infinity|(?<!-)undefined(?!-)|\[object /);
      if (!response.ok) return;
      answered++;
      CHECKS[format](bytes);
    });
    // A few random cases can all be refused, so one ordinary case goes with them.
    const examples = [[SUBJECTS[view.name] === anyStudy ? NOTED_STUDY : NOTED, []]];
    await fc.assert(property, { numRuns: numRuns + 1, examples, endOnFailure: true });
    expect(answered).toBeGreaterThan(0);
  });
});
