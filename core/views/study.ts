import { readOptions } from "../formats/read-options.js";
import type { View } from "./view.js";

export const studyView: View = {
  name: "study",
  summary: "",
  description: "",
  options: readOptions,
  fields: {},
  takes: () => "grid",
  formats: {},
};
