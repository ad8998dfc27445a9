import { readOptions } from "../formats/read-options.js";
import type { View } from "./view.js";

export const selfView: View = {
  name: "self",
  summary: "",
  description: "",
  options: readOptions,
  fields: {},
  takes: () => "grid",
  formats: {},
};
