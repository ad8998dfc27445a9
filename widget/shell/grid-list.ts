import { html, type TemplateResult } from "lit";
import { LIMITS } from "../../core/grid/limits.js";
import { numberedGrid } from "../../core/grid/unnamed.js";
import { msg } from "../../core/text/message.js";
import { button, type Content, isComposing, textField } from "../parts/controls.js";
import { t } from "../parts/text.js";
import type { Session } from "../session.js";
import type { Id } from "../state/model.js";
import type { Opener } from "./opener.js";
import { cellField, VariableColumns } from "./variable-columns.js";
import { VariablePaste } from "./variable-paste.js";

/** Enter and the arrow keys lead up and down a column of fields. */
function moveInColumn(event: KeyboardEvent): void {
  const { target, key, shiftKey } = event;
  const by = key === "ArrowUp" || (key === "Enter" && shiftKey) ? -1 : Number(key === "ArrowDown" || key === "Enter");
  const cell = target instanceof HTMLInputElement && target.closest<HTMLTableCellElement>("th, td");
  if (!by || !cell || isComposing(event)) return;
  const row = cell.closest("table")?.rows[(cell.closest("tr")?.rowIndex ?? 0) + by];
  const next = row?.cells[cell.cellIndex]?.querySelector("input");
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.select();
}

/** The grids of a study, to rename, put in order, remove and add to, each with its variables. */
export class GridList {
  readonly #session: Session;
  readonly #opener: Opener;
  readonly #variables: VariableColumns;
  readonly #paste: VariablePaste;

  constructor(session: Session, opener: Opener) {
    [this.#session, this.#opener] = [session, opener];
    this.#variables = new VariableColumns(session);
    this.#paste = new VariablePaste(session);
  }

  render(): Content {
    const [session, opener, variables] = [this.#session, this.#opener, this.#variables];
    const typing = session.typing("study", session.study?.name ?? "", (name) => ({
      type: "name-study",
      name: name.trim(),
    }));
    const page = variables.page();
    const help = msg(
      "A comparison goes from the earlier grid to the later. A variable is a fact about each person, such as their course.",
    );
    return html`<div class="fields">${textField("study-name", [msg("Name of the study"), msg("Used for files and reports.")], typing, LIMITS.labelLength)}</div>
      ${variables.error()}
      <div class="scroller grid-list" @keydown=${moveInColumn} @paste=${this.#paste.divert}><table aria-label=${t(msg("Grids"))}>
        <thead><tr><th scope="col">${t(msg("Grid"))}</th>${page.map((column) => variables.heading(column))}
          <th scope="col"><span class="unseen">${t(msg("Actions"))}</span></th></tr></thead>
        <tbody>${session.ids.map((id, index) => this.#row(id, index, page))}</tbody>
      </table></div>
      <div class="row">${opener.addButton(msg("Add files"))}${opener.fileInput()}${variables.addButton()}${this.#paste.button()}${variables.pager()}</div>
      <small>${t(help)}</small>
      ${this.#paste.render()}`;
  }

  #row(id: Id, index: number, page: readonly [string, number][]): TemplateResult {
    const session = this.#session;
    const { study, ids, host } = session;
    const name = study?.grids[index]?.name ?? "";
    const number = index + 1;
    const label = name || numberedGrid(number);
    const typing = session.typing(`grid ${id}`, name, (text) =>
      session.editing((grid) => ({ ...grid, name: text.trim() }), id),
    );
    const remove = (): void => {
      session.dispatch({ type: "remove", grid: id });
      session.say(msg("Removed. Undo brings it back."));
    };
    const mover = (by: -1 | 1): TemplateResult => {
      const move = async (): Promise<void> => {
        session.dispatch({ type: "move", grid: id, by });
        session.say(msg("{grid} is now grid {number}.", { grid: label, number: number + by }));
        // The keyboard's focus goes along with the grid.
        await host.updateComplete;
        host.renderRoot
          .querySelectorAll(".grid-list tbody tr")
          [index + by]?.querySelectorAll("button")
          [Math.max(0, by)]?.focus();
      };
      return button(by < 0 ? msg("Move {grid} up", { grid: label }) : msg("Move {grid} down", { grid: label }), move, {
        icon: by < 0 ? "up" : "down",
        kind: "bare",
        disabled: !ids[index + by],
      });
    };
    return html`<tr>
      <th scope="row"><div class="joined"><span class="number">${number}</span>${cellField(msg("Name of grid {number}", { number }), typing)}</div></th>
      ${this.#variables.cells(page, index, label)}
      <td><div class="joined">${mover(-1)}${mover(1)}${button(msg("Remove {grid}", { grid: label }), remove, { icon: "close", kind: "bare" })}</div></td></tr>`;
  }
}
