/** A table to export: rows of labels, numbers and gaps. */
export type Table = readonly (readonly (string | number | null)[])[];
