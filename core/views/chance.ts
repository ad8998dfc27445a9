import { readOptions } from "../formats/read-options.js";
import type { View } from "./view.js";

export const chanceView: View = {
  name: "chance",
  summary: "",
  description: "",
  options: readOptions,
  fields: {},
  takes: () => "grid",
  formats: {},
};
