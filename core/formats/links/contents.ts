// The grids of the links that were handed in, and what is said about the links that give none.
import { joinFields } from "../../grid/edits.js";
import { RepGridError } from "../../grid/errors.js";
import type { Warning } from "../../grid/findings.js";
import { FILE, type Place, placeText } from "../../grid/place.js";
import { msg, sentences } from "../../text/message.js";
import { type Contents, studyContents } from "../read/contents.js";
import { BROKEN_LINK, linkTitle, listedPlaces } from "../study/linked-grids.js";
import type { Link } from "./search.js";

/** A link often stands twice in one place: behind a text, and as that text, which may be shortened. */
function withoutEchoes(links: readonly Link[]): Link[] {
  const keys = links.map(({ where, readings }) => JSON.stringify([where, readings.map(({ grid }) => grid)]));
  const places = links.map(({ where }) => JSON.stringify(where));
  return links.filter(({ error, data }, i) => {
    const isLonger = (other: Link, j: number): boolean =>
      places[j] === places[i] && (j < i || !other.error) && other.unwrapped.startsWith(data);
    return error ? !links.some(isLonger) : keys.indexOf(keys[i] ?? "") === i;
  });
}

function brokenLinks(links: readonly Link[]): Warning[] {
  if (links.length === 0) return [];
  const finding = msg(
    "{count, plural, one {This link is} other {These links are}} cut short or damaged, and could not be opened: {places}. Ask for the whole link again, or for the grid as a file.",
    { count: links.length, places: listedPlaces(links.map(({ where, name }) => linkTitle(placeText(where), name))) },
  );
  const fault = links.find(({ error }) => ![BROKEN_LINK, "damaged-file"].includes(error?.code ?? ""));
  const cause =
    fault?.error && msg("At {place}: {fault}", { place: placeText(fault.where), fault: fault.error.text.detail });
  return [{ code: BROKEN_LINK, message: sentences(finding, cause) }];
}

function missingLinks(rows: readonly Place[]): Warning[] {
  if (rows.length === 0) return [];
  const message = msg("{count, plural, one {This row has} other {These rows have}} no link to a grid: {places}.", {
    count: rows.length,
    places: listedPlaces(rows.map(placeText)),
  });
  return [{ code: "link-missing", message }];
}

/** The grids of our links. `emptyRows` are those of a form that have none. Throws if no link can be opened. */
export function linkContents(found: readonly Link[], emptyRows: readonly Place[], more: readonly Warning[]): Contents {
  const links = withoutEchoes(found);
  const broken = brokenLinks(links.filter(({ error }) => error));
  const grids = links.flatMap(({ where, readings }) => {
    const link = placeText(where);
    return readings.map(({ grid, source, warnings }) => {
      const saved = source.format === "json" || source.saved;
      const reading = { grid, source: { format: "links" as const, ...(saved && { saved }) }, warnings };
      return { name: grid.name, link, read: () => reading };
    });
  });
  if (grids.length === 0) {
    const message = broken[0]?.message ?? msg("No link to a grid was found in this file.");
    throw new RepGridError(422, broken[0]?.code ?? "no-grid", message, [{ where: FILE, message }]);
  }
  const studies = links.flatMap(({ study }) => study ?? []);
  const study = links.length > 1 ? studies.reduce(joinFields, { name: "" }) : studies[0];
  const warnings = [...broken, ...missingLinks(emptyRows), ...more];
  return { ...studyContents(grids), study, areLinks: true, warnings: () => warnings };
}
