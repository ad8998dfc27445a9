import { formatWarnings } from "../../core/grid/findings.js";
import { ENGLISH } from "../../core/text/language.js";

/** A message as an English reader has it. */
export const english = ENGLISH.format;

/** The warnings of an analysis or a reading, as the API gives them. */
export const warningsOf = ({ warnings }) => formatWarnings(warnings, ENGLISH);
