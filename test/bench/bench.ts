// Measures the built Worker in workerd, and prints Markdown for docs/performance.md.
//   npm run bench [-- warm cold startup study click memory load students]

import { cpus } from "node:os";
import { click } from "./click.js";
import { cold, startup } from "./cold.js";
import { load } from "./load.js";
import { memory } from "./memory.js";
import { students } from "./students.js";
import { study } from "./study.js";
import { warm } from "./warm.js";

const PARTS = { warm, cold, startup, study, click, memory, load, students };
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);

console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}`);
for (const name of asked) {
  if (!(name in PARTS)) throw new Error(`Choose from: ${Object.keys(PARTS).join(", ")}.`);
  console.log(`\n## ${name}\n`);
  await PARTS[name]();
}
