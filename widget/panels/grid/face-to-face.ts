// The interviewer's tools under the table: the next triad, and the blank sheet.

import { html, nothing, type TemplateResult } from "lit";
import { isAllowed } from "../../../core/grid/edits.js";
import type { Grid } from "../../../core/grid/grid.js";
import { listed, msg, numeral, sentences } from "../../../core/text/message.js";
import { button, type Choice, type Content, choiceList, once, onValue } from "../../parts/controls.js";
import { t } from "../../parts/text.js";
import type { Session } from "../../session.js";
import sheetStyles from "./blank-sheet.css";
import { blankSheet } from "./blank-sheet.js";
import type { Place } from "./grid-cursor.js";
import { printAlone } from "./print-alone.js";
import { triadPicker } from "./triad-picker.js";
import { nextTriad, recordTriad, rowForTriad, type Triad } from "./triads.js";

const SHEET_ROWS = [0, 4, 6, 8, 10, 12, 15, 20, 30].map((rows): Choice => [`${rows}`, numeral(`${rows}`)]);

/** As many as fit on one page under short names. */
const USUAL_ROWS = "10";

export class FaceToFace {
  readonly #session: Session;
  readonly #go: (place: Place) => unknown;
  #cannotPrint = false;

  /** `go` moves the keyboard's focus to a cell. */
  constructor(session: Session, go: (place: Place) => unknown) {
    [this.#session, this.#go] = [session, go];
  }

  /** The button that opens the tools. Where nothing can be edited, only printing is left. */
  button(): Content {
    if (this.#session.omitted.includes("design")) return nothing;
    if (this.#session.readonly) return this.#printButton();
    const expanded = !!this.#kept.interviewing;
    const toggle = (): void => this.#keep("interviewing", expanded ? undefined : "true");
    return button(msg("Interview face to face"), toggle, { expanded });
  }

  render(grid: Grid): Content {
    const blocked = msg(
      "If no print dialog opened, this page does not allow one. Copy the link under Share, and print from there.",
    );
    const warning = this.#cannotPrint
      ? html`<small class="field-error hint" role="alert">${t(blocked)}</small>`
      : nothing;
    if (this.#session.readonly || !this.#kept.interviewing) return warning;
    return html`<div class="fold stack screen-only">${this.#triad(grid)}
      <div class="row on-paper">${this.#printButton()}
        <label class="row">${t(msg("Triads on the sheet"))}<select @change=${onValue((rows) => this.#keep("sheet-rows", rows))}
          >${choiceList(SHEET_ROWS, this.#kept["sheet-rows"] ?? USUAL_ROWS)}</select></label>
        <small>${t(msg("It has the elements, the triads and any supplied constructs, to fill in with a pen."))}</small>
      </div>${warning}</div>`;
  }

  get #kept(): Session["model"]["view"]["panels"] {
    return this.#session.model.view.panels;
  }

  #keep(name: string, value: string | undefined): void {
    this.#session.dispatch({ type: "panels", changes: { [name]: value } });
  }

  #triad(grid: Grid): TemplateResult {
    const session = this.#session;
    const { elements, constructs } = grid;
    // The place in the plan, and the interviewer's own triad. They hold while the grid has as many elements.
    const key = `triad ${session.shown}`;
    const [count, ...kept] = this.#kept[key]?.split(",").map(Number) ?? [];
    const [from = 0, ...own] = count === elements.length ? kept : [];
    const keep = (place: number, triad: Triad = []): void => this.#keep(key, [elements.length, place, ...triad].join());
    const next = nextTriad(grid, from);
    if (!next) return html`<p>${t(msg("A triad needs three elements. Add some first."))}</p>`;
    const [triad, row] = [own.length > 0 ? own : next.triad, rowForTriad(grid)];
    const namesOf = (numbers: Triad = []): string[] => numbers.map((number) => elements[number - 1] ?? "");
    const use = (): void => {
      session.edit((old) => recordTriad(old, triad));
      keep(from);
      session.say(msg("Construct {number} has the triad {names}.", { number: row + 1, names: listed(namesOf(triad)) }));
      this.#go([row, -1]);
    };
    const another = (): void => {
      const place = own.length > 0 ? from : next.index + 1;
      keep(place);
      session.say(listed(namesOf(nextTriad(grid, place)?.triad)));
    };
    const help = sentences(
      msg("Ask: “How are two of these alike, and how is the third different?” You can change any of the three."),
      next.isRepeat && msg("Every triad has been used, so they now repeat."),
    );
    const disabled = row === constructs.length && !isAllowed(row + 1, elements.length);
    return html`<fieldset class="field"><legend>${t(msg("Next triad"))}</legend>
      ${triadPicker(grid, triad, (chosen) => keep(from, chosen))}<small>${t(help)}</small></fieldset>
      <div class="row">${button(msg("Use for construct {number}", { number: row + 1 }), once(use), { kind: "primary", disabled })}
        ${button(msg("Another triad"), another)}</div>`;
  }

  #printButton(): TemplateResult {
    const session = this.#session;
    const print = async (): Promise<void> => {
      session.dispatch({ type: "commit" });
      const { grid, language } = session;
      if (!grid) return;
      const sheet = blankSheet(grid, Number(this.#kept["sheet-rows"] ?? USUAL_ROWS), language);
      this.#cannotPrint = !(await printAlone(sheet, sheetStyles));
      session.refresh();
    };
    return button(msg("Print a blank sheet"), print);
  }
}
