// V8 compiles a function when it is first called, and for a figure that takes twice the 10 ms that the Free plan
// allows a request. Start-up has a budget of its own, so the element's views are run there once, on small grids.
import { strToU8, zipSync } from "fflate";
import { answer } from "../core/engine/engine.js";
import { routeNamed } from "../core/engine/routes.js";
import { places } from "../core/examples/places.js";

const ROWS = ["0,a,b,c,1,preferred", "d,1,1,0,e,left", "f,1,0,0,g,right", "h,0,1,,i,right"];

const CSV = strToU8(ROWS.join("\n"));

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
    { level: 0, mtime: "2000-01-01" },
  );
}

/** The engine reads, analyses and draws before its first pause, so all that work is done when this returns. */
function run(route: string, bytes: Uint8Array): void {
  void answer(
    routeNamed(route),
    [{ bytes }],
    {},
    { rasterize: () => Promise.reject(new Error("No PNG at start-up.")) },
  );
}

export function warmUp(): void {
  run("grid.json", workbook());
  run("cliques.svg", strToU8(JSON.stringify(places)));
  run("biplot.svg", CSV);
  run("bertin.svg", CSV);
}
