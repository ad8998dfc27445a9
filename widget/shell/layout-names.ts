import { msg } from "../../core/text/message.js";

/** The labels of the option `layout`, for reading a file and for writing one. */
export const LAYOUT_NAMES = {
  wide: msg("A row per construct"),
  long: msg("A row per rating"),
  "construct-columns": msg("A row per element"),
};
