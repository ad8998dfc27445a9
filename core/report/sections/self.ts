import type { Analyses } from "../analyses.js";
import type { Section } from "../content.js";

export function selfSections(_analyses: Analyses): Section[] {
  return [];
}
