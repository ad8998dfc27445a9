// Coded values that several tables share.
import { msg } from "../text/message.js";
import { coded } from "./table.js";

export const YES = coded("yes", msg("yes"));
export const NO = coded("no", msg("no"));

/** What a row is about. */
export const KINDS = {
  construct: coded("construct", msg("construct")),
  element: coded("element", msg("element")),
  grid: coded("grid", msg("grid")),
} as const;
