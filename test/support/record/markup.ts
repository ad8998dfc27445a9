// Figures and pages as lines of a record.
import { SaxesParser } from "saxes";
import { counted, listing, numbersIn, totals } from "./record.js";

/** The attributes of a figure that place or size a mark. */
const GEOMETRY = /^([xy][12]?|c[xy]|rx?|d|points|width|height|transform|viewBox)$/;

/** The elements of some XML in order, each with its attributes and its text. The lines of a label are one text. */
export function elementsOf(xml) {
  const [elements, open] = [[], []];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const element = { name, attributes: Object.entries(attributes), text: "" };
    elements.push(element);
    open.push(element);
  });
  parser.on("text", (text) => {
    const owner = open.findLast(({ name }) => name !== "tspan");
    if (owner) owner.text += owner.text ? ` ${text}` : text;
  });
  parser.on("closetag", () => open.pop());
  parser.write(xml).close();
  return elements;
}

const textsOf = (elements) => elements.map(({ text }) => text.trim()).filter(Boolean);
const numbersOf = (attributes) => attributes.flatMap(([, value]) => numbersIn(value));

/** Attributes as they are written, but only those that are words. */
const worded = (attributes) =>
  attributes.filter(([, value]) => !/^[-\d. ]*$/.test(value)).map(([key, value]) => `${key}=${value}`);

export function describeSvg(body, { record, inFull }) {
  const [root, ...marks] = elementsOf(body);
  const { width, height } = Object.fromEntries(root.attributes);
  const attributes = [root, ...marks].flatMap((element) => element.attributes);
  const colours = attributes.map(([, value]) => value).filter((value) => value.startsWith("#"));
  const others = attributes.filter(([, value]) => !value.startsWith("#"));
  const texts = textsOf(marks);
  const wording = record.newWording(texts);
  return [
    `${width} × ${height}, ${counted(marks.map(({ name }) => name).filter((name) => !/title|desc/.test(name)))}`,
    `attributes: ${totals(numbersOf(others))}; text: ${record.measured(texts.join(" "))}`,
    `colours: ${counted(colours)}`,
    ...listing("new styles", record.unseen(worded(others.filter(([key]) => !GEOMETRY.test(key))))),
    ...(inFull ? listing("text", texts) : listing("new text", wording)),
  ];
}

export function describeHtml(body, { record }) {
  const figures = body.match(/<svg\b.*?<\/svg>/gs) ?? [];
  const elements = elementsOf(body.replace(/<!doctype html>|<svg\b.*?<\/svg>/gs, ""));
  const content = elements.filter(({ name }) => name !== "style");
  const rules = elements.flatMap(({ name, text }) => (name === "style" ? text.trim().split("\n") : []));
  const attributes = content
    .flatMap((element) => element.attributes)
    .filter(([key]) => !/^(id|href|aria-label)$/.test(key));
  const drawn = figures.flatMap(elementsOf);
  const texts = textsOf([...content, ...drawn]);
  return [
    counted(content.map(({ name }) => name)),
    `text: ${record.measured(texts.join(" "))}; attributes: ${record.measured(content.flatMap((element) => element.attributes).join(" "))}`,
    `${figures.length} figures of ${drawn.length} marks: ${totals(numbersOf(drawn.flatMap((mark) => mark.attributes)))}`,
    `sections: ${textsOf(content.filter(({ name }) => name === "a")).join(", ")}`,
    ...record.unseen(rules),
    ...listing("new attributes", record.unseen(worded(attributes).map((each) => each.replace(/#\w{6}/g, "#…")))),
    ...listing("new text", record.newWording(texts)),
  ];
}
