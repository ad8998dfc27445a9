// V8 compiles a function when it is first called, and for a figure that takes twice the 10 ms that the Free plan
// allows a request. Start-up has a budget of its own, so every view is run there, on an example.

import { strToU8, zipSync } from "fflate";
import { answer } from "../core/engine/engine.js";
import { exampleFile } from "../core/engine/example-file.js";
import { ROUTES, type Route, routeNamed } from "../core/engine/routes.js";
import { people } from "../core/examples/people.js";
import { writeGridCsv, writeGridText } from "../core/formats/writers/text-formats.js";
import { ENGLISH } from "../core/text/language.js";

const ROWS = ["0,a,b,c,1,preferred", "d,1,1,0,e,left", "f,1,0,0,g,right", "h,0,1,,i,right"];

function workbook(): Uint8Array {
  const cell = (text: string): string => `<c t="str"><v>${text}</v></c>`;
  const rows = ROWS.map((row) => `<row>${row.split(",").map(cell).join("")}</row>`);
  return zipSync(
    {
      "xl/workbook.xml": strToU8('<workbook><sheets><sheet name="a" id="1"/></sheets></workbook>'),
      "xl/_rels/workbook.xml.rels": strToU8(
        '<Relationships><Relationship Id="1" Type="/worksheet" Target="a.xml"/></Relationships>',
      ),
      "xl/a.xml": strToU8(`<worksheet><sheetData>${rows.join("")}</sheetData></worksheet>`),
    },
    { level: 1, mtime: "2000-01-01" },
  );
}

/** The engine reads, analyses and draws before its first pause, so that work is done when this returns. Figures of several grids follow at once. */
function run(route: Route, bytes: Uint8Array): void {
  const host = { language: ENGLISH, rasterize: () => Promise.reject(new Error("No PNG at start-up.")) };
  void answer(route, [{ bytes }], route.view.name === "self" ? { self: "1", ideal: "2" } : {}, host);
}

export function warmUp(): void {
  const table = strToU8(writeGridCsv(people).body);
  run(routeNamed("grid.json"), workbook());
  run(routeNamed("grid.json"), strToU8(writeGridText(people).body));
  run(routeNamed("cliques.svg"), exampleFile("places").bytes);
  // A figure needs its analysis, so that view's JSON need not be run as well.
  for (const route of ROUTES.filter(({ view, format }) => format === (view.formats.svg ? "svg" : "json"))) {
    run(route, route.view.takes({}, "json") === "study" ? exampleFile("before-after").bytes : table);
  }
}
