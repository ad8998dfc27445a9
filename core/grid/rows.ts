/** Rows of plain values, as they go into a file or onto the clipboard. `null` is an empty cell. */
export type Rows = readonly (readonly (string | number | null)[])[];
