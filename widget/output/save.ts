import { hasFields, type Study } from "../../core/grid/grid.js";

/** Long enough for a browser that first asks where to save. */
const KEEP_MS = 60_000;

/** Hands a file to the browser's downloads, as "my-grid-cliques.svg", or as "my-grid.json" if the ending is only an extension. */
export function saveFile(blob: Blob, gridName: string, ending: string): void {
  const words = gridName.slice(0, 60).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blob);
  link.download = ending.startsWith(".") ? (words.join("-") || "grid") + ending : [...words, ending].join("-");
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}

/** Saves grids as JSON, with no request of any kind. One grid is written as `grid.json` answers it. */
export function saveJson(study: Study): void {
  const [grid, second] = study.grids;
  const isStudy = second !== undefined || hasFields(study);
  const content = isStudy ? study : { grid, source: { format: "json" }, warnings: [], options: {} };
  const blob = new Blob([JSON.stringify(content)], { type: "application/json" });
  saveFile(blob, isStudy ? study.name : (grid?.name ?? ""), isStudy ? "study.json" : "grid.json");
}
