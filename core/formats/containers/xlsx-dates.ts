// A workbook stores a date as a count of days. Only the cell's number format tells it from a number.
import { walkXml } from "./xml.js";

const DAY = 86_400_000;

function isBuiltInDate(id: number): boolean {
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
}

function isDateCode(code: string): boolean {
  return /[dmyhs]/i.test(code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|standard/gi, ""));
}

/** The indexes of the cell styles that show a number as a date or a time. */
export function readDateStyles(styles: readonly Uint8Array[]): Set<number> {
  const custom = new Map<number, boolean>();
  const dates = new Set<number>();
  let section = "";
  let index = 0;
  walkXml(styles, {
    open(name, { numFmtId, formatCode = "" }) {
      const id = Number(numFmtId);
      if (name === "numFmts" || name === "cellXfs") section = name;
      else if (name === "numFmt" && section === "numFmts") custom.set(id, isDateCode(formatCode));
      else if (name === "xf" && section === "cellXfs") {
        if (custom.get(id) ?? isBuiltInDate(id)) dates.add(index);
        index++;
      }
    },
    close(name) {
      if (name === section) section = "";
    },
  });
  return dates;
}

/** An ISO date and time without the parts that say nothing: "2024-03-01", "2024-03-01 09:30". */
export function shortDate(iso: string): string {
  return iso
    .slice(0, 19)
    .replace("T", " ")
    .replace(/ 00:00:00$|(?<=:\d\d):00$/, "");
}

/** A count of days as a date, a time of day, or both. `undefined` if no calendar has it. */
export function dateText(days: number, from1904: boolean): string | undefined {
  if (!(days >= 0 && days < 2_900_000)) return undefined;
  const start = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const iso = new Date(start + Math.round((days * DAY) / 1000) * 1000).toISOString();
  return days < 1 ? iso.slice(11, 19).replace(/:00$/, "") : shortDate(iso);
}
