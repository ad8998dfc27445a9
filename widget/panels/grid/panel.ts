import { html, nothing, type TemplateResult } from "lit";
import {
  addConstruct,
  addElement,
  isAllowed,
  removeConstruct,
  removeElement,
  withConstruct,
  withNote,
} from "../../../core/grid/edits.js";
import type { Grid } from "../../../core/grid/grid.js";
import { LIMITS } from "../../../core/grid/limits.js";
import { reverseConstructs } from "../../../core/grid/reverse.js";
import { button, checkbox, textField } from "../../parts/controls.js";
import { Folds } from "../../parts/folds.js";
import { Pager } from "../../parts/pager.js";
import { ScaleControl } from "../../parts/scale-control.js";
import type { Tie } from "../../state/declarations.js";
import type { Session } from "../../state/session.js";
import { WORDS } from "../../wording.js";
import type { Offer, Panel } from "../panel.js";
import styles from "./grid.css";
import { enter, enterRatings, isRating, type Place, placeAfter, placeOf } from "./grid-cursor.js";
import { type GridActions, gridTable } from "./grid-table.js";
import { GRID_WORDS } from "./wording.js";

const words = GRID_WORDS;

/** The browser paints every field again at each key, so a wide grid is edited in fewer rows at a time. */
const MOST_FIELDS = 750;

/** The grid itself, to read and to edit. */
export class GridPanel implements Panel {
  readonly styles = styles;
  readonly #session: Session;
  readonly #folds: Folds;
  readonly #scale: ScaleControl;
  readonly #rows: Pager;
  readonly #columns: Pager;
  #activeRow = -1;
  #wantsGroups = false;
  #refused?: { readonly grid: Grid; readonly at?: Place; readonly message: string };

  constructor(session: Session) {
    this.#session = session;
    this.#folds = new Folds(session, "formats");
    this.#scale = new ScaleControl(session, false);
    this.#rows = new Pager(WORDS.pager.rows, session.refresh);
    this.#columns = new Pager(WORDS.pager.columns, session.refresh);
  }

  offer(): Offer {
    return {};
  }

  render(grid: Grid): TemplateResult {
    const { readonly } = this.#session;
    const [height, width] = [grid.constructs.length, grid.elements.length];
    const columns = this.#columns.page(grid.elements);
    const rows = this.#rows.page(grid.constructs, readonly ? undefined : Math.floor(MOST_FIELDS / columns.length));
    const showGroups = grid.groups !== undefined || (this.#wantsGroups && !readonly);
    const refused = this.#refused?.grid === grid ? this.#refused : undefined;
    const active = this.#activeRow;
    const isShown = rows.some(([, i]) => i === active) || (active >= height && active <= height + Number(showGroups));
    const table = gridTable(grid, {
      rows,
      columns,
      showGroups,
      activeRow: isShown ? active : -1,
      refusedAt: refused?.at,
      actions: readonly ? undefined : this.#actions(grid),
    });
    const adders = [
      button(words.addConstruct, () => this.#grow(addConstruct(grid), [height, -1]), {
        icon: "plus",
        disabled: !isAllowed(height + 1, width),
      }),
      button(words.addElement, () => this.#grow(addElement(grid, WORDS.shell.newElement(width + 1)), [-1, width]), {
        icon: "plus",
        disabled: !isAllowed(height, width + 1),
      }),
    ];
    return html`${this.#folds.render(readonly ? nothing : this.#controls(grid, showGroups), undefined, words.guide)}
      <div class="stack">
        ${readonly && grid.note ? html`<p class="detail" dir="auto">${grid.note}</p>` : nothing}
        <div class="scroller" role="group" aria-label=${words.table} tabindex=${readonly ? 0 : nothing}
          aria-describedby=${readonly ? nothing : "grid-hint"}
          @keydown=${this.#key} @focusin=${this.#arrive} @focusout=${this.#commit} @paste=${this.#paste}>${table}</div>
        <div class="row">${readonly ? nothing : adders}${this.#rows.render(height)}${this.#columns.render(width)}
          ${refused ? html`<small class="refusal hint" role="alert">${refused.message}</small>` : nothing}
          <small class="hint" id="grid-hint" ?hidden=${readonly || !!refused}>${words.hint}</small>
        </div>
      </div>`;
  }

  #controls(grid: Grid, showGroups: boolean): TemplateResult[] {
    const session = this.#session;
    const rename = (name: string): void =>
      void this.#take(
        name.length > LIMITS.labelLength ? words.tooLong(LIMITS.labelLength) : { ...grid, name: name.trim() },
      );
    const annotate = (note: string): void =>
      void this.#take(note.length > LIMITS.noteLength ? words.tooLong(LIMITS.noteLength) : withNote(grid, note.trim()));
    const toggleGroups = (on: boolean): void => {
      const { groups, ...ungrouped } = grid;
      this.#wantsGroups = on;
      if (groups) session.edit(ungrouped);
      session.refresh();
    };
    return [
      textField("name", words.name, session.name, rename),
      this.#scale.render(grid),
      textField("note", words.note, grid.note ?? "", annotate),
      checkbox("show-groups", words.groups, showGroups, toggleGroups),
    ];
  }

  #actions(grid: Grid): GridActions {
    const session = this.#session;
    const apply = (changed: Grid, message: string, lost?: Tie): void => {
      session.edit(changed, lost);
      session.say(message);
    };
    const [height, width] = [grid.constructs.length, grid.elements.length];
    return {
      prefer: (row, preferred) => session.edit(withConstruct(grid, row, { preferred })),
      reverse: (row) => apply(reverseConstructs(grid, [row + 1]), words.reversed(row + 1)),
      removeConstruct: (row) => {
        apply(removeConstruct(grid, row), words.removed, "constructs");
        void this.#go([Math.min(row, height - 2), width + 3]);
      },
      removeElement: (column) => {
        apply(removeElement(grid, column), words.removed, "elements");
        void this.#go([height + Number(!!grid.groups || this.#wantsGroups), Math.min(column, width - 2)]);
      },
    };
  }

  #grow(grid: Grid, place: Place): void {
    this.#session.edit(grid);
    void this.#go(place);
  }

  /** Shows a changed grid, or the reason why there is none. Gives true for a grid. */
  #take(outcome: Grid | string, at?: Place): boolean {
    const { grid } = this.#session;
    if (typeof outcome !== "string") this.#session.edit(outcome);
    else this.#refused = grid && { grid, at, message: outcome };
    this.#session.refresh();
    return typeof outcome !== "string";
  }

  /** Takes what was typed into a cell. A refused value stays for mending while the cell has the focus, and no longer. */
  readonly #commit = ({ target, type }: Event): boolean => {
    const [place, { grid }] = [placeOf(target), this.#session];
    if (!(target instanceof HTMLInputElement) || !place || !grid || target.value === target.defaultValue) return true;
    const outcome = enter(grid, place, target.value);
    const taken = this.#take(outcome, place);
    const stays = typeof outcome === "string" && type === "keydown";
    target.setCustomValidity(stays ? outcome : "");
    if (stays) target.reportValidity();
    // The next drawing writes the grid's own value, if it differs.
    else target.value = target.defaultValue;
    if (stays) target.select();
    return taken;
  };

  readonly #key = (event: KeyboardEvent): void => {
    const { target, key, altKey, ctrlKey, metaKey, isComposing } = event;
    const [place, { grid }] = [placeOf(target), this.#session];
    if (!place || !grid || altKey || ctrlKey || metaKey || isComposing) return;
    if (target instanceof HTMLInputElement) {
      target.setCustomValidity("");
      if (key === "F2") target.setSelectionRange(target.value.length, target.value.length);
      if (key === "Tab" && !this.#commit(event)) event.preventDefault();
      if (key === "Escape") {
        target.value = target.defaultValue;
        target.select();
        this.#refused = undefined;
        this.#session.refresh();
      }
    }
    const next = placeAfter(grid, event, place);
    if (!next) return;
    event.preventDefault();
    if (this.#commit(event)) void this.#go(next);
  };

  readonly #arrive = ({ target }: Event): void => {
    const [place, { grid }] = [placeOf(target), this.#session];
    if (!place || !grid) return;
    if (
      target instanceof HTMLInputElement &&
      (isRating(grid, place) || target.value === WORDS.shell.newElement(place[1] + 1))
    )
      target.select();
    if (this.#activeRow !== place[0]) this.#session.refresh();
    this.#activeRow = place[0];
  };

  /** A block of cells from a spreadsheet fills the ratings from the present one onwards. It is no label. */
  readonly #paste = (event: ClipboardEvent): void => {
    const [place, { grid }] = [placeOf(event.target), this.#session];
    const text = event.clipboardData?.getData("text/plain").replace(/\r?\n$/, "") ?? "";
    if (!place || !grid || !(isRating(grid, place) ? /[\t\n]/ : /\t/).test(text)) return;
    event.preventDefault();
    if (event.target instanceof HTMLInputElement) event.target.value = event.target.defaultValue;
    const block = text.split("\n").map((line) => line.split("\t"));
    this.#take(
      isRating(grid, place) ? enterRatings(grid, place, block) : words.overflows(block.length, block[0]?.length ?? 0),
      place,
    );
  };

  async #go([row, column]: Place): Promise<void> {
    const { host, grid } = this.#session;
    if (row >= 0 && row < (grid?.constructs.length ?? 0)) this.#rows.reveal(row);
    if (column >= 0 && column < (grid?.elements.length ?? 0)) this.#columns.reveal(column);
    host.requestUpdate();
    await host.updateComplete;
    const cell = host.renderRoot.querySelector<HTMLElement>(`[data-at="${row} ${column}"]`);
    cell?.focus();
    if (cell instanceof HTMLInputElement) cell.select();
  }
}
