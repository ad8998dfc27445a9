// Opens the links in a file, and tells ours from those of other sites. Nothing is fetched: a link holds its grid.
import { RepGridError } from "../../grid/errors.js";
import type { StudyHead } from "../../grid/grid.js";
import { LIMITS } from "../../grid/limits.js";
import type { Place } from "../../grid/place.js";
import { checkStudySize, ratingCount } from "../../grid/study.js";
import { startOfData, unpackData } from "../../links/data.js";
import { findData, type Sighting } from "../../links/find.js";
import type { UnpackLimit } from "../containers/unpack-limit.js";
import type { Contents, Reading } from "../read/contents.js";
import { tooMuch } from "../read/file-errors.js";
import { attempt } from "../study/collection.js";

/** What a link's `data` holds. */
interface Held {
  /** None if the link cannot be opened. */
  readonly readings: readonly Reading[];
  readonly study?: StudyHead | undefined;
  /** Why it cannot be opened, and the name at its start if that much can be read. */
  readonly error?: RepGridError;
  readonly name?: string | undefined;
  /** Whether it holds a grid, or the start of one. */
  readonly isOurs: boolean;
}

export interface Link extends Sighting, Held {
  readonly where: Place;
}

/** Room for each grid's link to come twice, each time beside another site's. */
const MOST_TRIED = 4 * LIMITS.sheets;

const OUR_JSON = /^\{.*("scale":\{"min"|"elements":\["|"grids":\[|"repgrid-interview")/;

/** Base64 without a last character that makes no whole byte, as the words after a link may leave. */
function wholeBytes(data: string): string {
  return data.length % 4 === 1 ? data.slice(0, -1) : data;
}

/** The search of one file. What it unpacks counts towards `limit`. */
export class LinkSearch {
  readonly #open: (bytes: Uint8Array) => Contents;
  readonly #limit: UnpackLimit;
  #tried = 0;
  #grids = 0;
  #ratings = 0;

  constructor(open: (bytes: Uint8Array) => Contents, limit: UnpackLimit) {
    [this.#open, this.#limit] = [open, limit];
  }

  /** Every address in a text that has a `data` parameter, whether it is ours or not. */
  linksIn(text: string, placeOf: (line: number) => Place): Link[] {
    const links: Link[] = [];
    if (this.#tried > MOST_TRIED) return links;
    for (const sighting of findData(text)) {
      if (++this.#tried > MOST_TRIED) {
        if (this.#grids > 0) throw tooMuch("sheets", "grids");
        break;
      }
      links.push({ ...sighting, ...this.#held(sighting), where: placeOf(sighting.line) });
    }
    return links;
  }

  #unpack({ data, unwrapped }: Sighting): Uint8Array {
    const unpack = (text: string): Uint8Array => unpackData(wholeBytes(text), (size) => this.#limit.take(size));
    const first = attempt(() => unpack(data));
    if (!(first instanceof RepGridError)) return first;
    const whole = unwrapped === data ? undefined : unpack(unwrapped);
    // The words after a link that was cut could end it by chance. Only in JSON, which starts with "{", would that show.
    if (whole?.[0] !== 0x7b) throw first;
    return whole;
  }

  #held(sighting: Sighting): Held {
    const held = attempt((): Held => {
      const contents = this.#open(this.#unpack(sighting));
      return { readings: contents.all().map(({ read }) => read()), study: contents.study, isOurs: true };
    });
    if (held instanceof RepGridError) {
      const start = startOfData(wholeBytes(sighting.unwrapped));
      return { readings: [], error: held, name: /^\{"name":"([^"]*)"/.exec(start)?.[1], isOurs: OUR_JSON.test(start) };
    }
    this.#grids += held.readings.length;
    for (const { grid } of held.readings) this.#ratings += ratingCount(grid);
    if (this.#grids > 2 * LIMITS.sheets) throw tooMuch("sheets", "grids");
    // A link often stands twice in one place, as the text and as its hyperlink.
    checkStudySize(0, this.#ratings / 2);
    return held;
  }
}

/** Our links among all. One of which nothing can be read is known by the site of the others, or else by its form. */
export function ourLinks(links: readonly Link[]): Link[] {
  const sites = new Set(links.flatMap(({ isOurs, site }) => (isOurs ? [site] : [])));
  return links.filter(({ isOurs, site, isUsual }) => isOurs || (sites.size > 0 ? site && sites.has(site) : isUsual));
}
