import type { Grid, Study } from "../grid/grid.js";
import { beforeAfter } from "./before-after.js";
import { classStudy } from "./class.js";
import { people } from "./people.js";
import { places } from "./places.js";
import { products } from "./products.js";

/** The invented grids and studies of `?example=`. Published pages point at them, so their contents must not change. */
export const EXAMPLES: ReadonlyMap<string, Grid | Study> = new Map(
  Object.entries({ places, people, products, "before-after": beforeAfter, class: classStudy }),
);
