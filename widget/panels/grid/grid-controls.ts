// The fields above the table, which are about the grid as a whole.

import { html, nothing, type TemplateResult } from "lit";
import { type ElementLabels, withLabels, withNote } from "../../../core/grid/edits.js";
import type { Grid } from "../../../core/grid/grid.js";
import { LIMITS } from "../../../core/grid/limits.js";
import { type Message, msg } from "../../../core/text/message.js";
import { type Caption, type Content, checkbox, textField } from "../../parts/controls.js";
import { ScaleControl } from "../../parts/scale-control.js";
import { t } from "../../parts/text.js";
import type { Session } from "../../session.js";
import { tooLong } from "./grid-cursor.js";

export class GridControls {
  readonly #session: Session;
  readonly #scale: ScaleControl;
  /** The rows of labels that stay in the table though they are empty, each with its grid's id. */
  readonly #wanted = new Set<string>();
  #error?: { readonly grid?: Grid; readonly message: Message };

  constructor(session: Session) {
    this.#session = session;
    this.#scale = new ScaleControl(session, "scale");
  }

  /** Whether the table has a row for these labels. It does not vanish when the last of them is deleted. */
  shows(grid: Grid, field: ElementLabels): boolean {
    const { shown, readonly } = this.#session;
    if (this.#isOmitted(field)) return false;
    if (readonly) return grid[field]?.some((label, j) => label && label !== grid.elements[j]) ?? false;
    if (grid[field]) this.#wanted.add(`${field} ${shown}`);
    return this.#wanted.has(`${field} ${shown}`);
  }

  render(grid: Grid): Content {
    const error = this.#error?.grid === grid && this.#error.message;
    return [
      this.#text(grid, "name", [msg("Name"), msg("Used for files, reports and links.")], (old, name) => ({
        ...old,
        name,
      })),
      this.#scale.render(grid, this.#session.shown),
      this.#text(
        grid,
        "note",
        [msg("Note on the interview"), msg("Kept with the grid, and printed in reports.")],
        withNote,
      ),
      html`<div class="field switches">
        ${this.#switch(grid, "roleTitles", [msg("Give role titles"), msg("What each element stands for.")])}
        ${this.#switch(grid, "groups", [msg("Group the elements"), msg("Adds a row for the biplot.")])}</div>`,
      error ? html`<small class="field-error whole" role="alert">${t(error)}</small>` : nothing,
    ];
  }

  #text(grid: Grid, id: "name" | "note", caption: Caption, write: (old: Grid, text: string) => Grid): TemplateResult {
    const [session, most] = [this.#session, id === "name" ? LIMITS.labelLength : LIMITS.noteLength];
    const typing = session.typing(id, grid[id] ?? "", (typed) =>
      typed.length > most ? undefined : session.editing((old) => write(old, typed.trim())),
    );
    const commit = (typed: string): void => {
      typing.commit(typed);
      if (typed.length > most) this.#error = { grid: session.grid, message: tooLong(most) };
    };
    return textField(id, caption, { ...typing, commit });
  }

  /** One student's other title would take that role off the whole class's map. */
  #isOmitted(field: ElementLabels): boolean {
    return field === "roleTitles" && this.#session.omitted.includes("design");
  }

  #switch(grid: Grid, field: ElementLabels, caption: Caption): Content {
    if (this.#isOmitted(field)) return nothing;
    const session = this.#session;
    const toggle = (on: boolean): void => {
      this.#wanted[on ? "add" : "delete"](`${field} ${session.shown}`);
      const none = grid.elements.map(() => "");
      session.edit((old) => withLabels(old, field, 0, none));
    };
    return checkbox(`show-${field}`, caption, this.shows(grid, field), toggle);
  }
}
