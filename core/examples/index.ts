import type { Grid } from "../grid/grid.js";
import { people } from "./people.js";
import { places } from "./places.js";
import { products } from "./products.js";

/** The invented grids of `?example=`. Published pages point at them, so their contents must not change. */
export const EXAMPLES: ReadonlyMap<string, Grid> = new Map(Object.entries({ places, people, products }));
