import { csvRows } from "../../core/tables/csv-rows.js";
import { ENGLISH } from "../../core/text/language.js";

/** A table as its CSV has it, header first. */
export const rowsOf = (table) => csvRows(table, ENGLISH);
