import { namelessStudy } from "../anonymize/reading.js";
import { ANONYMIZED, NAMING_OPTIONS } from "../anonymize/study.js";
import { withRoles } from "../grid/edits.js";
import { findElement } from "../grid/find-element.js";
import { type Grid, studyOf } from "../grid/grid.js";
import { kebabCase } from "../options/names.js";
import type { GivenOptions } from "../options/resolve.js";
import { type Input, taken, type ViewRequest } from "../views/view.js";

type Asked = Pick<ViewRequest, "input" | "options">;

/** The options whose values may hold a name. */
const NAMING = new Set(["title", "grid", ...NAMING_OPTIONS]);

/** The grid with the roles that the options give it, so that those elements become Self and Ideal. */
function cast(grid: Grid, options: GivenOptions): Grid {
  const [self, ideal] = (["self", "ideal"] as const).map((role) => {
    const wanted = options[role];
    return wanted === undefined ? grid.roles?.[role] : findElement(grid, String(wanted), role);
  });
  return self === ideal ? grid : withRoles(grid, { self, ideal });
}

/** What a view is given, without any of the file's names. Options that name elements follow their new names. */
export function hideNames({ input, options }: Asked): Asked {
  const { distances, study, sources, warnings } = input;
  // These only steered the reading, and an answer repeats its options.
  const settings = { ...input.settings, sheet: undefined, splitBy: undefined, preferredFrom: undefined };
  if (distances) {
    const labels = distances.labels.map((_, i) => `Element ${i + 1}`);
    const hidden: Input = { distances: { ...distances, labels }, sources, settings, warnings: [ANONYMIZED] };
    return { input: hidden, options };
  }
  const named = study ?? studyOf(cast(taken(input, "grid"), options));
  const { reading, rewrite } = namelessStudy({ study: named, sources, warnings });
  const { study: neutral, ...said } = reading;
  const renamed = (key: string, value: unknown): unknown => {
    if (typeof value !== "string") return value;
    if (key === "viewOptions") return JSON.stringify(JSON.parse(value), renamed);
    return NAMING.has(kebabCase(key)) ? rewrite(value) : value;
  };
  const rewritten = Object.entries(options).map(([key, value]) => [key, renamed(key, value)]);
  return {
    input: { ...(study ? { study: neutral } : { grid: neutral.grids[0] }), ...said, settings },
    options: Object.fromEntries(rewritten),
  };
}
