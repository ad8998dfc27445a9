import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { addConstruct, isAllowed, withConstruct, withNote } from "../../../core/grid/edits.js";
import type { Grid } from "../../../core/grid/grid.js";
import { LIMITS } from "../../../core/grid/limits.js";
import { addElement, removeConstruct, removeElement } from "../../../core/grid/renumber.js";
import { reverseConstructs } from "../../../core/grid/reverse.js";
import { button, checkbox, type Typing, textField } from "../../parts/controls.js";
import { Folds } from "../../parts/folds.js";
import { Pager } from "../../parts/pager.js";
import { ScaleControl } from "../../parts/scale-control.js";
import type { Session } from "../../session.js";
import { WORDS } from "../../wording.js";
import type { Offer, Panel } from "../panel.js";
import styles from "./grid.css";
import { enter, enterRatings, isRating, type Place, placeAfter, placeOf } from "./grid-cursor.js";
import { type GridActions, gridTable } from "./grid-table.js";
import { GRID_WORDS } from "./wording.js";

const words = GRID_WORDS;

type Change = (grid: Grid) => Grid;

/** The change that gives an outcome, unless that is a refusal. */
function changeTo(outcome: (grid: Grid) => Grid | string): Change {
  return (grid) => {
    const next = outcome(grid);
    return typeof next === "string" ? grid : next;
  };
}

/** The browser paints every field again at each key, so a wide grid is edited in fewer rows at a time. */
const MOST_FIELDS = 750;

/** The text of a cell in which nothing has been typed. No field can hold it. */
const UNTOUCHED = "\n";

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
    this.#scale = new ScaleControl(session, "scale");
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
      button(words.addConstruct, () => this.#grow((old) => addConstruct(old), [height, -1]), {
        icon: "plus",
        disabled: !isAllowed(height + 1, width),
      }),
      button(
        words.addElement,
        () => this.#grow((old) => addElement(old, WORDS.shell.newElement(width + 1)), [-1, width]),
        {
          icon: "plus",
          disabled: !isAllowed(height, width + 1),
        },
      ),
    ];
    return html`${this.#folds.render(readonly ? nothing : this.#controls(grid, showGroups), undefined, words.guide)}
      <div class="stack">
        ${readonly && grid.note ? html`<p class="detail" dir="auto">${grid.note}</p>` : nothing}
        <div class="scroller" role="group" aria-label=${words.table} tabindex=${readonly ? 0 : nothing}
          aria-describedby=${readonly ? nothing : "grid-hint"}
          @keydown=${this.#key} @focusin=${this.#arrive} @focusout=${this.#commit} @input=${this.#type} @paste=${this.#paste}>${keyed(this.#session.shown, table)}</div>
        <div class="row">${readonly ? nothing : adders}${this.#rows.render(height)}${this.#columns.render(width)}
          ${refused ? html`<small class="refusal hint" role="alert">${refused.message}</small>` : nothing}
          <small class="hint" id="grid-hint" ?hidden=${readonly || !!refused}>${words.hint}</small>
        </div>
      </div>`;
  }

  #controls(grid: Grid, showGroups: boolean): TemplateResult[] {
    const session = this.#session;
    const text = (id: "name" | "note", most: number, write: (old: Grid, text: string) => Grid): TemplateResult => {
      const outcome = (typed: string) => (old: Grid) =>
        typed.length > most ? words.tooLong(most) : write(old, typed.trim());
      const typing = session.typing(id, grid[id] ?? "", (typed) => session.editing(changeTo(outcome(typed))));
      const commit = (typed: string): void => {
        typing.commit(typed);
        if (typed.length > most) this.#take(outcome(typed));
      };
      return textField(id, words[id], { ...typing, commit });
    };
    const toggleGroups = (on: boolean): void => {
      this.#wantsGroups = on;
      session.edit(({ groups: _, ...ungrouped }) => ungrouped);
    };
    return [
      text("name", LIMITS.labelLength, (old, name) => ({ ...old, name })),
      this.#scale.render(grid, session.shown),
      text("note", LIMITS.noteLength, withNote),
      checkbox("show-groups", words.groups, showGroups, toggleGroups),
    ];
  }

  #actions(grid: Grid): GridActions {
    const session = this.#session;
    const apply = (change: Change, message: string): void => {
      session.edit(change);
      session.say(message);
    };
    const [height, width] = [grid.constructs.length, grid.elements.length];
    return {
      prefer: (row, preferred) => session.edit((old) => withConstruct(old, row, { preferred })),
      reverse: (row) => apply((old) => reverseConstructs(old, [row + 1]), words.reversed(row + 1)),
      removeConstruct: (row) => {
        apply((old) => removeConstruct(old, row), words.removed);
        void this.#go([Math.min(row, height - 2), width + 3]);
      },
      removeElement: (column) => {
        apply((old) => removeElement(old, column), words.removed);
        void this.#go([height + Number(!!grid.groups || this.#wantsGroups), Math.min(column, width - 2)]);
      },
    };
  }

  #grow(change: Change, place: Place): void {
    this.#session.edit(change);
    void this.#go(place);
  }

  /** Changes the grid, or shows and gives the reason why it cannot be done. */
  #take(outcome: (grid: Grid) => Grid | string, at?: Place): string | undefined {
    const session = this.#session;
    session.edit(changeTo(outcome));
    const { grid } = session;
    const message = grid && outcome(grid);
    if (!grid || typeof message !== "string") return undefined;
    this.#refused = { grid, at, message };
    return message;
  }

  #typing(place: Place): Typing {
    const session = this.#session;
    return session.typing(`cell ${place}`, UNTOUCHED, (text) =>
      session.editing(changeTo((grid) => enter(grid, place, text))),
    );
  }

  readonly #type = ({ target }: Event): void => {
    const place = placeOf(target);
    if (place && target instanceof HTMLInputElement) this.#typing(place).type(target.value);
  };

  /** Drops what was typed into a cell. */
  #revert(input: HTMLInputElement, place: Place): void {
    input.value = input.defaultValue;
    const typing = this.#session.typing(`cell ${place}`, "", () => undefined);
    typing.type("");
    typing.commit("");
  }

  /** Takes what was typed into a cell. A refused value stays for mending while the cell has the focus, and no longer. */
  readonly #commit = ({ target, type }: Event): boolean => {
    const place = placeOf(target);
    if (!(target instanceof HTMLInputElement) || !place) return true;
    const typing = this.#typing(place);
    const { text } = typing;
    const refusal = text === UNTOUCHED ? undefined : this.#take((grid) => enter(grid, place, text), place);
    const stays = refusal !== undefined && type === "keydown";
    target.setCustomValidity(stays ? refusal : "");
    if (stays) {
      typing.type(text);
      target.reportValidity();
      target.select();
    } else if (target.value !== target.defaultValue) {
      // The next drawing writes the grid's own value, if it differs.
      target.value = target.defaultValue;
    }
    return refusal === undefined;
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
        this.#revert(target, place);
        target.select();
        this.#refused = undefined;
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
    if (event.target instanceof HTMLInputElement) this.#revert(event.target, place);
    const block = text.split("\n").map((line) => line.split("\t"));
    this.#take(
      (old) =>
        isRating(old, place) ? enterRatings(old, place, block) : words.overflows(block.length, block[0]?.length ?? 0),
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
