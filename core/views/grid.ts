import { readGrid } from "../formats/read.js";
import { readOptions } from "../formats/read-options.js";
import { resolveOptions } from "../options/resolve.js";
import { answerJson, type View } from "./view.js";

export const gridView: View = {
  name: "grid",
  summary: "The grid as read",
  description: "The grid as it was read from the file.",
  options: readOptions,
  fields: { grid: ["object", "The grid."], source: ["object", "Where in the file it was found."] },
  formats: {
    json({ bytes, options }) {
      const reading = readGrid(bytes, resolveOptions(readOptions, options));
      const { grid, warnings } = reading;
      return { body: answerJson({ ...reading, options: {} }, warnings, options), name: grid.name, warnings };
    },
  },
};
