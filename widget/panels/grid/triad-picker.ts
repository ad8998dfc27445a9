import { html, type TemplateResult } from "lit";
import type { Grid } from "../../../core/grid/grid.js";
import { joined, msg, type Text, verbatim } from "../../../core/text/message.js";
import { type Choice, choiceList, onValue } from "../../parts/controls.js";
import { t } from "../../parts/text.js";
import type { Triad } from "./triads.js";

const SLOTS = [msg("First element"), msg("Second element"), msg("Third element")];

/** An element's role title, unless it only repeats the name, as it does when names are hidden. */
export function roleTitleOf({ elements, roleTitles }: Grid, column: number): string {
  const title = roleTitles?.[column] ?? "";
  return title === elements[column] ? "" : title;
}

function elementLabel(grid: Grid, column: number): Text {
  const [name = "", title] = [grid.elements[column], roleTitleOf(grid, column)];
  return joined([column + 1, name && title ? msg("{name} ({title})", { name, title }) : name || title], ". ");
}

/** Three lists of elements. None offers what another has, and each waits for the one before it. */
export function triadPicker(
  grid: Grid,
  triad: Triad,
  take: (triad: Triad) => void,
  mayBeEmpty = false,
): TemplateResult {
  const list = (label: Text, slot: number): TemplateResult => {
    const choices = grid.elements.flatMap((_, j): Choice[] =>
      triad[slot] === j + 1 || !triad.includes(j + 1) ? [[`${j + 1}`, elementLabel(grid, j)]] : [],
    );
    const pick = onValue((word) => take(triad.toSpliced(slot, 1, ...(word ? [Number(word)] : []))));
    return html`<select aria-label=${t(label)} ?disabled=${slot > triad.length} @change=${pick}
      >${choiceList(mayBeEmpty ? [["", verbatim("–")], ...choices] : choices, `${triad[slot] ?? ""}`)}</select>`;
  };
  return html`<div class="triad-picker">${SLOTS.map(list)}</div>`;
}
