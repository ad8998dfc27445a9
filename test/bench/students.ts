// How often a small interview grid ends with a clique. The students are simulated, so this shows the two relations side by
// side, and not how often real students have one.
import { computeSummary, findCliques } from "../../core/index.js";
import { seededRandom } from "../support/grids.js";
import { gridOf } from "../support/small-grids.js";
import { header, median, row } from "./measure.js";

const GRIDS = 200;
const CONSTRUCTS = 8;

/**
 * Each element has three hidden qualities. Half the constructs mainly follow the first, which is liking, and the rest one
 * of the others and liking a little. `noise` is the part of a rating that follows none. Ratings are rounded to 1 to 5.
 */
function student(random, elements, noise) {
  const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
  const qualities = Array.from({ length: elements }, () => [normal(), normal(), normal()]);
  return Array.from({ length: CONSTRUCTS }, () => {
    const main = random() < 0.5 ? 0 : random() < 0.6 ? 1 : 2;
    const weights = [0.4, 0, 0].with(main, 1).map((weight) => weight + 0.2 * normal());
    const [length, way, middle] = [Math.hypot(...weights), random() < 0.5 ? -1 : 1, 3 + 0.3 * normal()];
    return qualities.map((own) => {
      const signal = own.reduce((sum, quality, k) => sum + quality * weights[k], 0) / length;
      const value = Math.sqrt(1 - noise) * way * signal + Math.sqrt(noise) * normal();
      return Math.max(1, Math.min(5, Math.round(middle + 1.5 * value)));
    });
  });
}

const atRandom = (random, elements) =>
  Array.from({ length: CONSTRUCTS }, () => Array.from({ length: elements }, () => 1 + Math.floor(5 * random())));

export function students() {
  header("Ratings", "First dimension, %", "By matches", "By correlation");
  const kinds = {
    "Students, 15% noise": (random, elements) => student(random, elements, 0.15),
    "Students, 25% noise": (random, elements) => student(random, elements, 0.25),
    "Students, 40% noise": (random, elements) => student(random, elements, 0.4),
    Random: atRandom,
  };
  for (const [name, rate] of Object.entries(kinds)) {
    const random = seededRandom(1);
    const grids = Array.from({ length: GRIDS }, (_, g) => gridOf(rate(random, 6 + (g % 3))));
    const withClique = (relation) => grids.filter((grid) => findCliques(grid, { relation }).cliques.length > 0).length;
    const summaries = grids.map((grid) => computeSummary(grid));
    const counts = [
      Math.round(100 * median(summaries.map(({ divide }) => divide.share))),
      withClique("matches"),
      withClique("correlation"),
    ];
    row(name, ...counts.map(String));
  }
}
