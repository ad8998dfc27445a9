// The grids that came in links, among those of a study: which came twice, and which share a name.
import { at } from "../../grid/at.js";
import type { Warning } from "../../grid/findings.js";
import type { Grid } from "../../grid/grid.js";
import { LIMITS } from "../../grid/limits.js";
import { joined, type Message, msg, quote } from "../../text/message.js";

/** The code for a link that cannot be opened, as an error and as a warning. */
export const BROKEN_LINK = "broken-link";

/** A link by its place, and its grid's name if that is known. */
export function linkTitle(place: Message, name: string | undefined): Message {
  return name ? msg("{place} ({name})", { place, name: quote(name) }) : place;
}

/** Places have commas of their own. A whole class is listed, since each is someone to ask. */
export function listedPlaces(places: readonly Message[]): Message {
  const more = places.length - LIMITS.studyGrids;
  return joined(more > 0 ? [...places.slice(0, -more), msg("{count} more", { count: more })] : places, "; ");
}

/** Remembers the grids of links, in one file or in several. */
export class Repeats {
  readonly #first = new Map<string, Message>();
  readonly #repeats: Message[] = [];

  /** Whether another link had the very same grid. The grids of one link have the same `link`. */
  has(grid: Grid, link: Message): boolean {
    const key = JSON.stringify(grid);
    const first = this.#first.get(key) ?? link;
    this.#first.set(key, first);
    if (first === link) return false;
    this.#repeats.push(msg("{link} repeats {first}", { link: linkTitle(link, grid.name), first }));
    return true;
  }

  warnings(): Warning[] {
    if (this.#repeats.length === 0) return [];
    const message = msg("A grid that came more than once was opened once: {repeats}.", {
      repeats: listedPlaces(this.#repeats),
    });
    return [{ code: "link-repeated", message }];
  }
}

/** Warns of links whose grids differ from another of the same name. `names` are those that the grids now have. */
export function sharedNames(
  grids: readonly { readonly name: string; readonly link?: Message | undefined }[],
  names: readonly string[],
): Warning[] {
  const keys = grids.map(({ name }) => name.toLowerCase());
  const shared = grids.flatMap(({ link }, i) => {
    const key = at(keys, i);
    return link && key && keys.indexOf(key) !== keys.lastIndexOf(key) ? [linkTitle(link, names[i])] : [];
  });
  if (shared.length === 0) return [];
  const message = msg(
    "Different grids have the same name or code. All were opened, each under a name of its own: {places}. If someone handed in twice, keep only one of theirs.",
    { places: listedPlaces(shared) },
  );
  return [{ code: "name-shared", message }];
}
