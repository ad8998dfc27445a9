import { startWorker } from "../support/worker.js";
import { header, LARGE, median, ROUTES, row, time, USUAL } from "./measure.js";

/** The median of the later half of up to 100 requests, less that of /v1/health in between them. */
async function cost(worker, route, file) {
  const pairs = [];
  for (let spent = 0; pairs.length < 6 || (pairs.length < 100 && spent < 3000); spent += pairs.at(-1).job) {
    pairs.push({
      job: await time(() => worker.post(`/v1/${route}`, file)),
      idle: await time(() => worker.get("/v1/health")),
    });
  }
  const later = pairs.slice(pairs.length >> 1);
  return median(later.map(({ job }) => job)) - median(later.map(({ idle }) => idle));
}

/** What each route costs in an isolate that has run it before. */
export async function warm() {
  const worker = await startWorker({ direct: true });
  header("Route", "20 × 15, ms", "200 × 150, ms");
  for (const route of ROUTES) row(`\`${route}\``, await cost(worker, route, USUAL), await cost(worker, route, LARGE));
  await worker.stop();
}
