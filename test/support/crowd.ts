import { unzipSync } from "fflate";
import { inventGrid } from "./grids.js";

const ROUTES = [
  "cliques.json",
  "cliques.svg",
  "biplot.svg",
  "bertin.svg",
  "grid.csv",
  "cliques.png?scale=1",
  "grid.xlsx",
  "report.html",
  "report.xlsx",
];

/** The text of an answer, or for a PNG its bytes. */
function contentOf(route, bytes) {
  return route.endsWith(".xlsx")
    ? Buffer.concat(Object.values(unzipSync(bytes))).toString("latin1")
    : Buffer.from(bytes).toString("latin1");
}

/**
 * Twenty clients at once, each posting its own marked grid round the routes for as long as `goOn(round)` says.
 * Gives the number of answers, and those that failed, lacked the client's mark or held another's.
 */
export async function crowd(worker, goOn) {
  const faults = [];
  let answers = 0;
  const client = async (_, number) => {
    const mark = `client${String(number).padStart(2, "0")}x`;
    const grid = inventGrid({ constructs: 12, elements: 9, seed: number + 1 });
    const file = JSON.stringify({
      ...grid,
      name: mark,
      constructs: grid.constructs.map((construct) => ({ ...construct, left: mark })),
    });
    let picture = "";
    for (let round = 0; goOn(round); round++, answers++) {
      const route = ROUTES[(number + round) % ROUTES.length];
      const response = await worker.post(`/v1/${route}`, file);
      const content = response.ok ? contentOf(route, new Uint8Array(await response.arrayBuffer())) : "";
      const isPng = route.includes(".png");
      if (isPng) picture ||= content;
      const marks = [
        ...new Set(`${isPng ? response.headers.get("content-disposition") : content}`.match(/client\d\dx/g)),
      ];
      if (!response.ok || marks.join() !== mark || (isPng && content !== picture))
        faults.push({ mark, route, status: response.status, marks });
    }
  };
  await Promise.all(Array.from({ length: 20 }, client));
  return { answers, faults };
}
