import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { addConstruct, isAllowed, withConstruct, withNote } from "../../../core/grid/edits.js";
import type { Grid } from "../../../core/grid/grid.js";
import { LIMITS } from "../../../core/grid/limits.js";
import { addElement, removeConstruct, removeElement } from "../../../core/grid/renumber.js";
import { reverseConstructs } from "../../../core/grid/reverse.js";
import { type Message, msg } from "../../../core/text/message.js";
import { button, type Caption, checkbox, type Typing, textField } from "../../parts/controls.js";
import { defaultElementName } from "../../parts/element-name.js";
import { Folds } from "../../parts/folds.js";
import { Pager } from "../../parts/pager.js";
import { ScaleControl } from "../../parts/scale-control.js";
import { t } from "../../parts/text.js";
import type { Session } from "../../session.js";
import type { Offer, Panel } from "../panel.js";
import styles from "./grid.css";
import { doesNotFit, enter, enterRatings, isRating, type Place, placeAfter, placeOf, tooLong } from "./grid-cursor.js";
import { type GridActions, gridTable } from "./grid-table.js";

const GUIDE = [
  msg(
    "Each column is an element: a person, place or thing. Each row is a construct: a contrast that the person uses to tell elements apart.",
  ),
  msg(
    "A low rating puts the element at the left pole. A high one, strongly shaded, puts it at the right. A hatched cell is a gap.",
  ),
  msg(
    "The preferred pole, in bold, is the one the person would rather be at. Reversing a construct swaps its poles and ratings, and keeps its meaning.",
  ),
];

type Change = (grid: Grid) => Grid;

/** A change that leaves the grid as it is if the outcome is an error message. */
function changeTo(outcome: (grid: Grid) => Grid | Message): Change {
  return (grid) => {
    const next = outcome(grid);
    return "kind" in next ? grid : next;
  };
}

/** The browser paints every field again at each key, so a wide grid is edited in fewer rows at a time. */
const MAX_FIELDS = 750;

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
  #error?: { readonly grid: Grid; readonly at?: Place; readonly message: Message };

  constructor(session: Session) {
    this.#session = session;
    this.#folds = new Folds(session, "formats");
    this.#scale = new ScaleControl(session, "scale");
    this.#rows = new Pager("rows", session.refresh);
    this.#columns = new Pager("columns", session.refresh);
  }

  offer(): Offer {
    return {};
  }

  render(grid: Grid): TemplateResult {
    const { readonly, language } = this.#session;
    const [height, width] = [grid.constructs.length, grid.elements.length];
    const columns = this.#columns.page(grid.elements);
    const rows = this.#rows.page(grid.constructs, readonly ? undefined : Math.floor(MAX_FIELDS / columns.length));
    const showGroups = grid.groups !== undefined || (this.#wantsGroups && !readonly);
    const error = this.#error?.grid === grid ? this.#error : undefined;
    const active = this.#activeRow;
    const isShown = rows.some(([, i]) => i === active) || (active >= height && active <= height + Number(showGroups));
    const table = gridTable(
      grid,
      {
        rows,
        columns,
        showGroups,
        activeRow: isShown ? active : -1,
        invalidAt: error?.at,
        actions: readonly ? undefined : this.#actions(grid),
      },
      language,
    );
    const adders = [
      button(msg("Add construct"), () => this.#grow((old) => addConstruct(old), [height, -1]), {
        icon: "plus",
        disabled: !isAllowed(height + 1, width),
      }),
      button(
        msg("Add element"),
        () => this.#grow((old) => addElement(old, defaultElementName(width + 1, language)), [-1, width]),
        {
          icon: "plus",
          disabled: !isAllowed(height, width + 1),
        },
      ),
    ];
    const hint = msg("Type in any cell. Arrow keys move, F2 edits a name, Esc cancels and Ctrl+Z undoes.");
    return html`${this.#folds.render(readonly ? nothing : this.#controls(grid, showGroups), undefined, GUIDE)}
      <div class="stack">
        ${readonly && grid.note ? html`<p class="detail" dir="auto">${grid.note}</p>` : nothing}
        <div class="scroller" role="group" aria-label=${t(msg("Ratings"))} tabindex=${readonly ? 0 : nothing}
          aria-describedby=${readonly ? nothing : "grid-hint"}
          @keydown=${this.#key} @focusin=${this.#arrive} @focusout=${this.#commit} @input=${this.#type} @paste=${this.#paste}>${keyed(this.#session.shown, table)}</div>
        <div class="row">${readonly ? nothing : adders}${this.#rows.render(height)}${this.#columns.render(width)}
          ${error ? html`<small class="field-error hint" role="alert">${t(error.message)}</small>` : nothing}
          <small class="hint" id="grid-hint" ?hidden=${readonly || !!error}>${t(hint)}</small>
        </div>
      </div>`;
  }

  #controls(grid: Grid, showGroups: boolean): TemplateResult[] {
    const session = this.#session;
    const text = (
      id: "name" | "note",
      caption: Caption,
      most: number,
      write: (old: Grid, text: string) => Grid,
    ): TemplateResult => {
      const outcome = (typed: string) => (old: Grid) =>
        typed.length > most ? tooLong(most) : write(old, typed.trim());
      const typing = session.typing(id, grid[id] ?? "", (typed) => session.editing(changeTo(outcome(typed))));
      const commit = (typed: string): void => {
        typing.commit(typed);
        if (typed.length > most) this.#take(outcome(typed));
      };
      return textField(id, caption, { ...typing, commit });
    };
    const toggleGroups = (on: boolean): void => {
      this.#wantsGroups = on;
      session.edit(({ groups: _, ...ungrouped }) => ungrouped);
    };
    return [
      text("name", [msg("Name"), msg("Used for files, reports and links.")], LIMITS.labelLength, (old, name) => ({
        ...old,
        name,
      })),
      this.#scale.render(grid, session.shown),
      text(
        "note",
        [msg("Note on the interview"), msg("Kept with the grid, and printed in reports.")],
        LIMITS.noteLength,
        withNote,
      ),
      checkbox(
        "show-groups",
        [msg("Group the elements"), msg("Adds a row of names for the biplot.")],
        showGroups,
        toggleGroups,
      ),
    ];
  }

  #actions(grid: Grid): GridActions {
    const session = this.#session;
    const apply = (change: Change, message: Message): void => {
      session.edit(change);
      session.say(message);
    };
    const [height, width] = [grid.constructs.length, grid.elements.length];
    const removed = msg("Removed. Undo brings it back.");
    return {
      prefer: (row, preferred) => session.edit((old) => withConstruct(old, row, { preferred })),
      reverse: (row) =>
        apply((old) => reverseConstructs(old, [row + 1]), msg("Construct {number} is reversed.", { number: row + 1 })),
      removeConstruct: (row) => {
        apply((old) => removeConstruct(old, row), removed);
        void this.#go([Math.min(row, height - 2), width + 3]);
      },
      removeElement: (column) => {
        apply((old) => removeElement(old, column), removed);
        void this.#go([height + Number(!!grid.groups || this.#wantsGroups), Math.min(column, width - 2)]);
      },
    };
  }

  #grow(change: Change, place: Place): void {
    this.#session.edit(change);
    void this.#go(place);
  }

  /** Changes the grid, or shows and returns the reason why it cannot be changed. */
  #take(outcome: (grid: Grid) => Grid | Message, at?: Place): Message | undefined {
    const session = this.#session;
    session.edit(changeTo(outcome));
    const { grid } = session;
    const message = grid && outcome(grid);
    if (!message || !("kind" in message)) return undefined;
    this.#error = { grid, at, message };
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

  /** Takes what was typed into a cell. An invalid value stays there to be corrected until the cell loses the focus. */
  readonly #commit = ({ target, type }: Event): boolean => {
    const place = placeOf(target);
    if (!(target instanceof HTMLInputElement) || !place) return true;
    const typing = this.#typing(place);
    const { text } = typing;
    const error = text === UNTOUCHED ? undefined : this.#take((grid) => enter(grid, place, text), place);
    const stays = error !== undefined && type === "keydown";
    target.setCustomValidity(stays ? this.#session.language.format(error) : "");
    if (stays) {
      typing.type(text);
      target.reportValidity();
      target.select();
    } else if (target.value !== target.defaultValue) {
      // The next render writes the grid's own value, if it differs.
      target.value = target.defaultValue;
    }
    return error === undefined;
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
        this.#error = undefined;
      }
    }
    const next = placeAfter(grid, event, place);
    if (!next) return;
    event.preventDefault();
    if (this.#commit(event)) void this.#go(next);
  };

  readonly #arrive = ({ target }: Event): void => {
    const [place, { grid, language }] = [placeOf(target), this.#session];
    if (!place || !grid) return;
    if (
      target instanceof HTMLInputElement &&
      (isRating(grid, place) || target.value === defaultElementName(place[1] + 1, language))
    )
      target.select();
    if (this.#activeRow !== place[0]) this.#session.refresh();
    this.#activeRow = place[0];
  };

  /** A block of cells from a spreadsheet fills the ratings from the present one onwards. It cannot be pasted into a label. */
  readonly #paste = (event: ClipboardEvent): void => {
    const [place, { grid }] = [placeOf(event.target), this.#session];
    const text = event.clipboardData?.getData("text/plain").replace(/\r?\n$/, "") ?? "";
    if (!place || !grid || !(isRating(grid, place) ? /[\t\n]/ : /\t/).test(text)) return;
    event.preventDefault();
    if (event.target instanceof HTMLInputElement) this.#revert(event.target, place);
    const block = text.split("\n").map((line) => line.split("\t"));
    this.#take(
      (old) =>
        isRating(old, place) ? enterRatings(old, place, block) : doesNotFit(block.length, block[0]?.length ?? 0),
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
