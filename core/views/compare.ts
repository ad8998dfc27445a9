import { readOptions } from "../formats/read-options.js";
import type { View } from "./view.js";

export const compareView: View = {
  name: "compare",
  summary: "",
  description: "",
  options: readOptions,
  fields: {},
  takes: () => "grid",
  formats: {},
};
