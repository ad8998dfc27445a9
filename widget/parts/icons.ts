import { html, type TemplateResult } from "lit";

/** Strokes on a square of 20. */
const PATHS = {
  open: "M10 13V3M6 7l4-4 4 4M3 13v4h14v-4",
  download: "M10 3v10M6 9l4 4 4-4M3 13v4h14v-4",
  share: "M8 12l4-4M9 5l1-1a4.2 4.2 0 016 6l-1 1M11 15l-1 1a4.2 4.2 0 01-6-6l1-1",
  grids: "M7 5h10M7 10h10M7 15h10M3 5h.1M3 10h.1M3 15h.1",
  back: "M7 4L3 8l4 4M3 8h9a4 4 0 010 9H9",
  forward: "M13 4l4 4-4 4M17 8H8a4 4 0 000 9h3",
  plus: "M10 4v12M4 10h12",
  minus: "M4 10h12",
  close: "M5 5l10 10M15 5L5 15",
  expand: "M3 8V3h5M12 3h5v5M17 12v5h-5M8 17H3v-5",
  move: "M10 2v16M2 10h16M8 4l2-2 2 2M8 16l2 2 2-2M4 8l-2 2 2 2M16 8l2 2-2 2",
  reverse: "M3 7h13M13 4l3 3-3 3M17 13H4M7 10l-3 3 3 3",
  copy: "M7 7h10v10H7zM13 7V3H3v10h4",
  note: "M4 3h12v14H4zM7 7h6M7 10h6M7 13h3",
  done: "M4 11l4 4 8-10",
  settings: "M3 6h14M3 14h14M7 3v6M13 11v6",
  info: "M10 2a8 8 0 100 16 8 8 0 000-16M10 9v5M10 6v.1",
  warning: "M10 3l8 14H2zM10 8v4M10 14.5v.1",
  up: "M4 12l6-6 6 6",
  down: "M4 8l6 6 6-6",
  previous: "M12 4l-6 6 6 6",
  next: "M8 4l6 6-6 6",
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
}
