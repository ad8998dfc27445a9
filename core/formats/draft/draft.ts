import type { Faults } from "../../grid/faults.js";
import type { GridFields } from "../../grid/fields/fields.js";
import type { Warning } from "../../grid/findings.js";
import type { Construct } from "../../grid/grid.js";
import type { Place } from "../../grid/place.js";
import type { Layout } from "../read/options.js";

/** A grid as a format's reader found it. Its ratings are still text, so that all formats share the same checks. */
export interface Draft {
  readonly name: string;
  readonly layout?: Layout;
  /** The ends of the scale that the file gives, and where it gives them. */
  readonly scale?: { readonly min?: number; readonly max?: number; readonly where: Place };
  /** Whether the file puts the high end of the scale at the left pole. */
  readonly reversed?: boolean;
  readonly elements: readonly string[];
  readonly groups?: readonly string[];
  readonly constructs: readonly Construct[];
  /** A row for each construct, a cell for each element. */
  readonly cells: readonly (readonly string[])[];
  /** Already checked against the size of the grid. */
  readonly fields?: GridFields;
  /** The place of a rating in the file, by indexes from 0. */
  readonly where: (construct: number, element: number) => Place;
  readonly faults: Faults;
  readonly warnings?: readonly Warning[];
}

/** The grids on one sheet. Each participant's has a name, and is read only when it is asked for. */
export interface SheetGrids {
  readonly grids: readonly { readonly name: string | undefined; draft(): Draft }[];
  /** About the sheet as a whole. */
  readonly warnings: readonly Warning[];
}
