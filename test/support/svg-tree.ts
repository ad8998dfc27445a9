import { SaxesParser } from "saxes";

/** Parses markup strictly. Each node has its attributes, `name`, `text`, and `all(match)` for the nodes within it. */
export function parseSvg(svg) {
  const node = (name, attributes) => ({
    ...attributes,
    name,
    text: "",
    within: [],
    all(match) {
      return this.within.filter((inner) =>
        Object.entries(match).every(([key, value]) => (value === true ? key in inner : inner[key] === String(value))),
      );
    },
  });
  const open = [node("document", {})];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const opened = node(name, attributes);
    for (const outer of open) outer.within.push(opened);
    open.push(opened);
  });
  parser.on("text", (text) => {
    for (const outer of open) outer.text += text;
  });
  parser.on("closetag", () => open.pop());
  parser.write(svg).close();
  return open[0].within[0];
}

/** The straight lines of some paths, each as [x1, y1, x2, y2]. */
export function linesOf(paths) {
  return paths.flatMap(({ d }) =>
    [...d.matchAll(/M(\S+) ([^L]+)L(\S+) ([^ML]+)/g)].map((line) => line.slice(1).map(Number)),
  );
}
