import { LIMITS } from "../../grid/limits.js";
import { msg } from "../../text/message.js";
import { damaged, tooMuch } from "../read/file-errors.js";
import { type Book, type Sheet, SheetBuilder } from "./sheet.js";
import { dateText, readDateStyles, shortDate } from "./xlsx-dates.js";
import { checkSheetSize } from "./xlsx-size.js";
import { attribute, walkXml } from "./xml.js";
import type { Archive } from "./zip.js";

/** What the cells of every sheet refer to. Each is unpacked only if a cell needs it. */
interface Shared {
  readonly string: (index: number) => string | undefined;
  readonly date: (days: number, style: number) => string | undefined;
}

interface Link {
  /** The last word of its type, which strict and transitional workbooks share. */
  readonly type: string;
  readonly part: string;
}

/** Undoes `_x000A_`, the workbook's way to write a character that XML cannot hold. */
function unescaped(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

function cellText(text: string): string {
  return unescaped(text).replace(/\r\n/g, "\n");
}

function needed(archive: Archive, part: string): readonly Uint8Array[] {
  const chunks = archive.unpack(part);
  if (!chunks) throw damaged(msg("The file is damaged: a part of the workbook is missing."));
  return chunks;
}

function resolvePart(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith("/") ? target : folder + target).toLowerCase().split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

function relationsOf(part: string): string {
  return part.replace(/[^/]*$/, "_rels/$&.rels");
}

/** The addresses of a sheet's hyperlinks, by their ids. */
function readAddresses(archive: Archive, part: string): Map<string, string> {
  const addresses = new Map<string, string>();
  const chunks = archive.unpack(relationsOf(part));
  if (chunks) walkXml(chunks, { open: (_, { Id = "", Target = "" }) => addresses.set(Id, Target) });
  return addresses;
}

/** The parts that a part refers to, by their ids. The archive's own are those of the part `""`. */
function readLinks(archive: Archive, part: string): Map<string, Link> {
  const folder = part.slice(0, part.lastIndexOf("/") + 1);
  const links = new Map<string, Link>();
  walkXml(needed(archive, relationsOf(part)), {
    open(name, { Id = "", Type = "", Target = "" }) {
      if (name !== "Relationship") return;
      if (links.size > 10 * LIMITS.sheets) throw tooMuch("sheets", "sheets");
      links.set(Id, { type: Type.slice(Type.lastIndexOf("/") + 1), part: resolvePart(folder, Target) });
    },
  });
  return links;
}

function linked(links: ReadonlyMap<string, Link>, type: string): string | undefined {
  return [...links.values()].find((link) => link.type === type)?.part;
}

function readStrings(chunks: readonly Uint8Array[]): string[] {
  const strings: string[] = [];
  let [text, inText, inPhonetics] = ["", false, false];
  walkXml(chunks, {
    open(name) {
      if (name === "t") inText = !inPhonetics;
      else if (name === "rPh") inPhonetics = true;
    },
    text(chunk) {
      if (inText) text += chunk;
    },
    close(name) {
      inText = false;
      if (name === "rPh") inPhonetics = false;
      if (name !== "si") return;
      if (strings.push(cellText(text)) > LIMITS.wideCells) throw tooMuch("wideCells", "texts");
      text = "";
    },
  });
  return strings;
}

/** The number, from 1, of the column in a reference such as "AB12". */
function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; i < 4; i++) {
    const letter = (reference.charCodeAt(i) | 32) - 96;
    if (letter < 1 || letter > 26) break;
    column = 26 * column + letter;
  }
  return column;
}

function valueText(value: string, type: string, style: number, shared: Shared): string {
  if (type === "s") {
    const text = shared.string(Number(value));
    if (text === undefined)
      throw damaged(msg("The file is damaged: a cell refers to text that the workbook does not hold."));
    return text;
  }
  if (type === "b") return value === "1" || value === "true" ? "TRUE" : "FALSE";
  if (type === "d") return shortDate(value);
  const number = type === "n" ? Number(value) : Number.NaN;
  if (Number.isNaN(number)) return cellText(value);
  // A small whole number would be a day before 1903, so most grids never need their styles unpacked.
  const plain = Number.isInteger(number) && number <= 1000;
  return (plain ? undefined : shared.date(number, style)) ?? String(number);
}

function readSheet(archive: Archive, part: string, sheetName: string, shared: Shared): Sheet {
  const chunks = needed(archive, part);
  let addresses: ReadonlyMap<string, string> | undefined;
  checkSheetSize(chunks, sheetName);
  const builder = new SheetBuilder(sheetName);
  let [row, column, style] = [0, 0, 0];
  let [type, value, inside] = ["n", "", ""];
  let formula: string | undefined;
  let [stored, inPhonetics] = [false, false];
  walkXml(chunks, {
    open(name, attributes) {
      inside = name;
      if (name === "c") {
        column = (attributes.r && columnOf(attributes.r)) || column + 1;
        type = attributes.t ?? "n";
        style = Number(attributes.s ?? 0);
        value = "";
        formula = undefined;
        stored = false;
      } else if (name === "v") stored = true;
      else if (name === "f") formula = "=";
      else if (name === "rPh") inPhonetics = true;
      else if (name === "row") {
        row = Number(attributes.r) || row + 1;
        column = 0;
      } else if (name === "mergeCell") {
        const [, letters = "", top, bottom] = /^([a-z]+)(\d+):[a-z]+(\d+)$/i.exec(attributes.ref ?? "") ?? [];
        builder.mergeDown(Number(top), columnOf(letters), Number(bottom));
      } else if (name === "hyperlink") {
        // Excel keeps what follows the "#" of an address apart from the rest.
        const { ref = "", location } = attributes;
        addresses ??= readAddresses(archive, part);
        const address = addresses.get(attribute(attributes, "id") ?? "") ?? "";
        builder.linkTo(Number(/\d+/.exec(ref)?.[0]), columnOf(ref), location ? `${address}#${location}` : address);
      }
    },
    text(text) {
      if (inside === "v" || (inside === "t" && !inPhonetics)) value += text;
      else if (inside === "f") formula += text;
    },
    close(name) {
      inside = "";
      if (name === "rPh") inPhonetics = false;
      if (name !== "c") return;
      if (formula) builder.linkTo(row, column, formula);
      if (value.trim() !== "") builder.add(row, column, valueText(value, type, style, shared));
      // A formula that was never calculated must not pass for a gap. One that gave "" has the type of text.
      else if (formula !== undefined && !(stored && type === "str")) builder.add(row, column, formula);
    },
  });
  return builder.finish();
}

/** The workbook's main part, if the archive is an Excel workbook. */
export function workbookPart(archive: Archive): string | undefined {
  if (archive.names.includes("xl/workbook.xml")) return "xl/workbook.xml";
  const main = archive.names.includes("_rels/.rels") ? linked(readLinks(archive, ""), "officeDocument") : undefined;
  return main && /workbook[^/]*\.xml$/.test(main) ? main : undefined;
}

/** Opens an Excel workbook, strict or transitional. */
export function openXlsx(archive: Archive, main: string): Book {
  const links = readLinks(archive, main);
  const sheets: { name: string; hidden: boolean; link: Link | undefined }[] = [];
  let from1904 = false;
  walkXml(needed(archive, main), {
    open(tag, attributes) {
      if (tag === "workbookPr") from1904 ||= attributes.date1904 === "1" || attributes.date1904 === "true";
      if (tag !== "sheet") return;
      const { name = "", state = "visible" } = attributes;
      const link = links.get(attribute(attributes, "id") ?? "");
      if (
        sheets.push({ name: unescaped(name.slice(0, LIMITS.labelLength)), hidden: state !== "visible", link }) >
        LIMITS.sheets
      )
        throw tooMuch("sheets", "sheets");
    },
  });
  if (sheets.length === 0) throw damaged(msg("The file is damaged: the workbook has no sheets."));

  let strings: readonly string[] | undefined;
  let dateStyles: ReadonlySet<number> | undefined;
  const shared: Shared = {
    string(index) {
      strings ??= readStrings(needed(archive, linked(links, "sharedStrings") ?? "xl/sharedstrings.xml"));
      return strings[index];
    },
    date(days, style) {
      if (!dateStyles) {
        const styles = archive.unpack(linked(links, "styles") ?? "");
        dateStyles = styles ? readDateStyles(styles) : new Set();
      }
      return dateStyles.has(style) ? dateText(days, from1904) : undefined;
    },
  };
  let ours: boolean | undefined;
  const isOurs = (): boolean => {
    ours ??= new TextDecoder().decode(archive.unpack("docprops/core.xml")?.[0]).includes("creator>repgrid-edge<");
    return ours;
  };
  return {
    sheets,
    isOurs,
    read(index) {
      const { name = "", link } = sheets[index] ?? {};
      if (!link) throw damaged(msg("The file is damaged: a sheet of the workbook is missing."));
      return link.type === "worksheet"
        ? { ...readSheet(archive, link.part, name, shared), isOurs }
        : { name, rows: [], columns: [] };
    },
  };
}
