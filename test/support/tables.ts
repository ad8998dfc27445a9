import { strToU8, zipSync } from "fflate";
import { openFiles, readGrid } from "../../core/formats/read/read.js";

export const utf8 = (text) => new TextEncoder().encode(text);

/** Reads text or bytes, and adds the codes of the warnings. */
export function read(file, options) {
  const reading = readGrid(typeof file === "string" ? utf8(file) : file, options);
  return { ...reading, codes: reading.warnings.map(({ code }) => code) };
}

/** Every grid of a file, each with its own source and warnings. */
export const readGrids = (bytes) =>
  openFiles([{ bytes }], {})
    .all()
    .map((entry) => entry.read());

/** The error with which a file is refused. `text` is all that it says. */
export function refusal(file, options) {
  try {
    read(file, options);
  } catch (error) {
    if (error.name !== "RepGridError") throw error;
    const said = error.problems.map(({ where, message }) => `${where}: ${message}`);
    return { ...error, message: error.message, text: [error.message, ...said].join("\n") };
  }
  throw new Error("The file was read.");
}

export const zip = (parts, options) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])), options);

/** The XML of a row of cells. A string that starts with `<c` is a cell's own XML. */
export const row = (...cells) =>
  `<row>${cells
    .map((cell) => {
      if (typeof cell === "number") return `<c><v>${cell}</v></c>`;
      return cell.startsWith("<c") ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
    })
    .join("")}</row>`;

/** A minimal workbook from the XML of each sheet's rows. A sheet whose name starts with "hidden" is hidden. */
export function workbook(sheets, { styles, strings, properties = "", level } = {}) {
  const names = Object.keys(sheets);
  const link = (id, type, target) => `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const entry = (name, i) =>
    `<sheet name="${name}" r:id="s${i}"${name.startsWith("hidden") ? ' state="hidden"' : ""}/>`;
  return zip(
    {
      "xl/workbook.xml": `<workbook><workbookPr ${properties}/><sheets>${names.map(entry).join("")}</sheets></workbook>`,
      "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, i) => link(`s${i}`, "worksheet", `/xl/S${i}.xml`)).join("")}
        ${link("a", "styles", "styles.xml")}${link("b", "sharedStrings", "../xl/strings.xml")}</Relationships>`,
      ...Object.fromEntries(
        names.map((name, i) => [`xl/S${i}.xml`, `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`]),
      ),
      ...(styles && { "xl/styles.xml": styles }),
      ...(strings && { "xl/strings.xml": strings }),
    },
    { level },
  );
}
