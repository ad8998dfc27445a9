// What users read and see, on record in test/snapshots, so that no change to it goes unnoticed. Other tests say whether
// it is right. After a change that you meant, run these with --update, read the difference and look at the figures.
import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { beforeAfter } from "../../core/examples/before-after.js";
import { classStudy } from "../../core/examples/class.js";
import { people } from "../../core/examples/people.js";
import { places } from "../../core/examples/places.js";
import { writeTemplate } from "../../core/formats/writers/template.js";
import { factsOf } from "../../core/options/kinds.js";
import { VIEWS } from "../../core/views/index.js";
import { ask } from "../support/engine.js";
import { fixture } from "../support/fixtures.js";
import { inventGrid } from "../support/grids.js";
import { LATER, NOTED, NOTED_STUDY } from "../support/noted.js";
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

const GRIDS = { places, people: cast(people), NOTED, LONG, FLAT, GAPS, TINY: cast(gridOf([[1, 5]])) };
const STUDIES = {
  beforeAfter,
  classStudy,
  NOTED_STUDY,
  UNMATCHED: study(NOTED, RENAMED),
  ONE_FLAT: study(NOTED, FLAT, LATER),
  ONE_ODD: study(NOTED, LATER, places),
  BOTH_LONG: study(LONG, { ...LONG, ratings: LONG.ratings.toReversed() }),
};

/** The last digits of a number depend on the machine. */
const rounded = (text) =>
  text.replace(/-?\d+\.\d{7,}(e-\d+)?/g, (number) => String(Number(Number(number).toFixed(6)) + 0));

function digestOf(body) {
  const parts =
    typeof body === "string"
      ? [body]
      : Object.entries(unzipSync(body)).flatMap(([name, part]) => (name.startsWith("xl/") ? [strFromU8(part)] : []));
  return createHash("sha1").update(rounded(parts.join())).digest("hex").slice(0, 10);
}

/** What a request gives, and all that it says. */
async function outcome(route, file, options) {
  const said = ({ code, where, message, plain, advice }) =>
    [`${code ?? where}: ${message}`, plain && `(plain: ${plain})`, advice && JSON.stringify(advice)]
      .filter(Boolean)
      .join(" ");
  try {
    const { body, warnings } = await ask(route, file, options, host);
    return { body, result: digestOf(body), messages: warnings.map(said) };
  } catch (error) {
    if (error.name !== "RepGridError") throw error;
    return {
      result: `${error.status} ${error.code} ${error.sheets ?? ""}`.trim(),
      messages: error.problems.slice(0, 3).map(said),
    };
  }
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
  const subjects = { compare: STUDIES, study: STUDIES, report: { ...GRIDS, ...STUDIES } }[name] ?? GRIDS;
  const lines = new Set();
  for (const [label, subject] of Object.entries(subjects)) {
    for (const format of Object.keys(view.formats).filter((each) => !each.startsWith("rd"))) {
      for (const options of variantsOf(view, format)) {
        const { result, messages } = await outcome(`${name}.${format}`, subject, options);
        for (const line of [
          `${label} ${format} ${Object.values(options).join()}: ${result}`,
          ...messages.map((message) => `    ${message}`),
        ])
          lines.add(line);
      }
    }
  }
  await recorded(name, [...lines]);
});

test("the reading of every sample file", async () => {
  const lines = [];
  for (const folder of ["inputs", "field", "r-files", "several"]) {
    for (const name of readdirSync(`test/fixtures/${folder}`)
      .filter((each) => !each.endsWith(".cases.json"))
      .sort()) {
      const { result, messages } = await outcome("grid.json", fixture(`${folder}/${name}`));
      lines.push(`${folder}/${name}: ${result}`, ...messages.map((message) => `    ${message}`));
    }
  }
  await recorded("reading", [...lines, `template: ${digestOf(await writeTemplate())}`]);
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
