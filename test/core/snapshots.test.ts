// What users read and see, on record in test/snapshots, so that no change to it goes unnoticed. Other tests say whether
// it is right. After a change that you meant, run these with --update and read the difference.
// test/snapshots/README.md explains the lines.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { beforeAfter } from "../../core/examples/before-after.js";
import { classStudy } from "../../core/examples/class.js";
import { people } from "../../core/examples/people.js";
import { places } from "../../core/examples/places.js";
import { writeTemplate } from "../../core/formats/writers/template.js";
import { factsOf } from "../../core/options/kinds.js";
import { VIEWS } from "../../core/views/index.js";
import { FIGURES } from "../../scripts/generated-docs.js";
import { ask } from "../support/engine.js";
import { fixture } from "../support/fixtures.js";
import { inventGrid } from "../support/grids.js";
import { LATER, NOTED, NOTED_STUDY } from "../support/noted.js";
import { describeCsv, describeJson, describeText, noteInput } from "../support/record/data.js";
import { describeHtml, describeSvg } from "../support/record/markup.js";
import { indented, newRecord } from "../support/record/record.js";
import { describeWorkbook } from "../support/record/workbook.js";
import { gridOf } from "../support/small-grids.js";

const host = { rasterize: async () => ({ png: new Uint8Array(8), width: 9, height: 9, warnings: [] }) };
const MEASURES = "slater,similarity,rms,somers,triads,conflict,components,dependency";

const cast = (grid) => ({ ...grid, roles: { self: 1, ideal: 2 } });
const study = (...grids) => ({ name: "", grids: grids.map((grid, i) => ({ ...grid, name: "ABC"[i] })) });

const crowded = inventGrid({ constructs: 30, elements: 9, noise: 0.7 });
const LONG = cast({
  ...crowded,
  elements: crowded.elements.map((name) => `${name}, whom I have known since my first year at school`),
  constructs: crowded.constructs.map(({ left, right }) => ({
    left: `always so very ${left} with strangers`,
    right,
    preferred: null,
  })),
});
const FLAT = cast({ ...NOTED, ratings: NOTED.ratings.map((row) => row.map(() => 3)) });
const GAPS = cast({
  ...people,
  ratings: people.ratings.map((row, c) => row.map((rating, e) => ((c + 2 * e) % 5 ? rating : null))),
});
const RENAMED = {
  ...LATER,
  scale: { min: 1, max: 9 },
  elements: LATER.elements.with(5, "Jo"),
  constructs: LATER.constructs.with(3, { left: "new", right: "old", preferred: null }),
};

const GRIDS = { NOTED, places, people: cast(people), LONG, FLAT, GAPS, TINY: cast(gridOf([[1, 5]])) };

const correlating = (grid) => ({ ...grid, settings: { relation: "correlation" } });
const CORRELATING = Object.fromEntries(Object.entries(GRIDS).map(([name, grid]) => [`${name}_R`, correlating(grid)]));
const OF_CLIQUES = { ...GRIDS, ...CORRELATING };
const STUDIES = {
  NOTED_STUDY,
  beforeAfter,
  classStudy,
  UNMATCHED: study(NOTED, RENAMED),
  ONE_FLAT: study(NOTED, FLAT, LATER),
  ONE_ODD: study(NOTED, LATER, places),
  MIXED: study(NOTED, correlating(LATER), correlating(NOTED)),
  BOTH_LONG: study(LONG, { ...LONG, ratings: LONG.ratings.toReversed() }),
};

const DESCRIBE = {
  json: describeJson,
  csv: describeCsv,
  txt: describeText,
  svg: describeSvg,
  html: describeHtml,
  xlsx: describeWorkbook,
};

/** What a request gives, and all that it says. */
async function outcome(route, file, options) {
  const said = ({ code, where, message, plain, advice }) =>
    [`${code ?? where}: ${message}`, plain && `(plain: ${plain})`, advice && JSON.stringify(advice)]
      .filter(Boolean)
      .join(" ");
  try {
    const { body, warnings } = await ask(route, file, options, host);
    return { body, messages: warnings.map(said) };
  } catch (error) {
    if (error.name !== "RepGridError") throw error;
    return {
      refusal: `${error.status} ${error.code} ${error.sheets ?? ""}`.trim(),
      messages: error.problems.slice(0, 3).map(said),
    };
  }
}

/** An outcome under its heading. */
async function entry(format, { body, refusal, messages }, context) {
  const { record, place } = context;
  const earlier = typeof body === "string" && record.earlier(body, place);
  const brief = refusal ?? (earlier && `same as ${earlier}`);
  const [first, ...rest] = brief ? [brief] : await DESCRIBE[format](body, context);
  const [fresh, repeated] = [[], new Map()];
  for (const message of messages) {
    const where = record.earlier(message, place);
    if (where) repeated.set(where, [...(repeated.get(where) ?? []), message.split(": ")[0]]);
    else fresh.push(`! ${message}`);
  }
  const warned = [...fresh, ...[...repeated].map(([where, codes]) => `! as in ${where}: ${codes.join(", ")}`)];
  return [`${place}: ${first}`, ...indented([...rest, ...warned])];
}

const recorded = (name, lines) => expect(`${lines.join("\n")}\n`).toMatchFileSnapshot(`../snapshots/${name}.txt`);

/** Each figure of a view at full width and on a phone, and each of its tables. */
function variantsOf({ name, options: { shape } }, format) {
  const each = (key) => (shape[key] ? factsOf(shape[key]).words.map((word) => ({ [key]: word })) : [{}]);
  if (format === "svg")
    return each("figure").flatMap((figure) => [figure, { ...figure, maxWidth: 332, theme: "print" }]);
  if (format === "csv") return each("table");
  return [["stats", "report"].includes(name) ? { measures: MEASURES } : {}];
}

test.each(VIEWS.map((view) => [view.name, view]))("the answers and messages of %s", async (name, view) => {
  const report = { ...GRIDS, ...STUDIES, GAPS_R: CORRELATING.GAPS_R };
  const subjects = { compare: STUDIES, study: STUDIES, report }[name] ?? (view.tab === "cliques" ? OF_CLIQUES : GRIDS);
  const [record, lines] = [newRecord(), []];
  for (const [label, subject] of Object.entries(subjects)) {
    noteInput(record, subject);
    for (const format of Object.keys(view.formats).filter((each) => !each.startsWith("rd"))) {
      for (const options of variantsOf(view, format)) {
        const { measures, ...variant } = options;
        const place = [label, format, ...Object.values(variant)].join(" ");
        // The first subject is small, so its answers are given whole.
        const inFull = subject === Object.values(subjects)[0] && !options.maxWidth;
        const context = { record, place, inFull };
        lines.push(...(await entry(format, await outcome(`${name}.${format}`, subject, options), context)));
      }
    }
  }
  await recorded(name, lines);
});

test("the reading of every sample file", async () => {
  const [record, lines] = [newRecord(), []];
  const whole = (place) => ({ record, place, inFull: true });
  for (const folder of ["inputs", "field", "r-files", "several"]) {
    for (const name of readdirSync(`test/fixtures/${folder}`)
      .filter((each) => !each.endsWith(".cases.json"))
      .sort()) {
      const read = await outcome("grid.json", fixture(`${folder}/${name}`));
      lines.push(...(await entry("json", read, whole(`${folder}/${name}`))));
    }
  }
  lines.push(...(await entry("xlsx", { body: await writeTemplate(), messages: [] }, whole("template"))));
  await recorded("reading", lines);
});

test("the prose of a report", async () => {
  const { body } = await outcome("report.html", NOTED_STUDY);
  const prose = body
    .replace(/<(svg|table|style)\b.*?<\/\1>/gs, "")
    .replace(/<\/(p|h\d|li)>/g, "\n")
    .replace(/<[^>]*>/g, "");
  await recorded(
    "report-prose",
    prose.split("\n").filter((line) => line.trim()),
  );
});

test("the gallery shows every figure of every view", () => {
  const gallery = readFileSync("test/snapshots/figures/README.md", "utf8");
  const named = (view, { figure }) => `${view.name} ${view.options.shape.figure?.parse(figure)}`;
  const shown = Object.entries(FIGURES)
    .filter(([file]) => gallery.includes(`(../../../docs/figures/${file}.svg)`))
    .map(([, [name, , options = {}]]) =>
      named(
        VIEWS.find((view) => view.name === name),
        options,
      ),
    );
  const all = VIEWS.filter(({ formats }) => formats.svg).flatMap((view) =>
    variantsOf(view, "svg").map((options) => named(view, options)),
  );
  expect(new Set(shown)).toEqual(new Set(all));
});
