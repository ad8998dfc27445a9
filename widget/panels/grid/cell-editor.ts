// Typing and pasting in the table's cells, moving between them, and the reasons for what was refused.

import type { Grid } from "../../../core/grid/grid.js";
import type { Message } from "../../../core/text/message.js";
import { isComposing, type Typing } from "../../parts/controls.js";
import { defaultElementName } from "../../parts/element-name.js";
import { Pager } from "../../parts/pager.js";
import { pastedCells } from "../../parts/pasted-cells.js";
import type { Session } from "../../session.js";
import { isSame } from "../../state/records.js";
import { contentAt, enter, isRating, NAMES, type Place, placeAfter, placeOf } from "./grid-cursor.js";
import { type Refusal, refusalId } from "./grid-table.js";
import { paste } from "./paste.js";

/** The text of a cell in which nothing has been typed. No field can hold it. */
const UNTOUCHED = "\n";

export class CellEditor {
  readonly rows: Pager;
  readonly columns: Pager;
  /** The row that last had the focus. */
  activeRow = NAMES;
  readonly #session: Session;
  #refusals: readonly (Refusal & { readonly holds: (grid: Grid) => boolean })[] = [];
  #pasted?: { readonly grid?: Grid; readonly message: Message };

  constructor(session: Session) {
    this.#session = session;
    this.rows = new Pager("rows", session.refresh);
    this.columns = new Pager("columns", session.refresh);
  }

  /** The refusals that have not been dealt with. */
  refusals(grid: Grid): readonly Refusal[] {
    this.#refusals = this.#refusals.filter(({ holds }) => holds(grid) && !this.#session.readonly);
    return this.#refusals;
  }

  /** What the last change did, if it was a paste. */
  report(grid: Grid): Message | undefined {
    return this.#pasted?.grid === grid ? this.#pasted.message : undefined;
  }

  dismiss(place: Place): void {
    this.#refusals = this.#refusals.filter(({ at }) => !isSame(at, place));
    this.#session.refresh();
  }

  /** Moves the keyboard's focus to a cell. */
  readonly go = async ([row, column]: Place): Promise<void> => {
    const { host, grid } = this.#session;
    if (row >= 0 && row < (grid?.constructs.length ?? 0)) this.rows.reveal(row);
    if (column >= 0 && column < (grid?.elements.length ?? 0)) this.columns.reveal(column);
    host.requestUpdate();
    await host.updateComplete;
    const cell = host.renderRoot.querySelector<HTMLElement>(`[data-at="${row} ${column}"]`);
    cell?.focus();
    if (cell instanceof HTMLInputElement) cell.select();
  };

  readonly type = ({ target }: Event): void => {
    const place = placeOf(target);
    if (place && target instanceof HTMLInputElement) this.#typing(place).type(target.value);
  };

  /** Takes what was typed into a cell. An invalid value stays there to be corrected until the cell loses the focus. */
  readonly commit = ({ target, type }: Event): boolean => {
    const [place, session] = [placeOf(target), this.#session];
    if (!(target instanceof HTMLInputElement) || !place || !session.grid) return true;
    const typing = this.#typing(place);
    const { text } = typing;
    const outcome = text === UNTOUCHED ? undefined : enter(session.grid, place, text);
    const reason = outcome && "kind" in outcome ? outcome : undefined;
    const stays = reason !== undefined && type === "keydown";
    if (reason) this.#refuseTyped(session.grid, place, reason, stays);
    else if (outcome) this.dismiss(place);
    if (stays) {
      target.select();
      return false;
    }
    typing.commit(text);
    // The next render writes the grid's own value, if it differs.
    if (target.value !== target.defaultValue) target.value = target.defaultValue;
    return true;
  };

  readonly key = (event: KeyboardEvent): void => {
    const { target, key, altKey, ctrlKey, metaKey } = event;
    const [place, { grid }] = [placeOf(target), this.#session];
    if (!place || !grid || altKey || ctrlKey || metaKey || isComposing(event)) return;
    if (target instanceof HTMLInputElement) {
      if (key === "F2") target.setSelectionRange(target.value.length, target.value.length);
      if (key === "Tab" && !this.commit(event)) event.preventDefault();
      if (key === "Escape") {
        this.#revert(target, place);
        target.select();
        this.dismiss(place);
      }
    }
    const next = placeAfter(grid, event, place);
    if (!next) return;
    event.preventDefault();
    if (this.commit(event)) void this.go(next);
  };

  readonly arrive = ({ target }: Event): void => {
    const [place, { grid, language }] = [placeOf(target), this.#session];
    if (!place || !grid) return;
    if (
      target instanceof HTMLInputElement &&
      (isRating(grid, place) || target.value === defaultElementName(place[1] + 1, language))
    )
      target.select();
    if (this.activeRow !== place[0]) this.#session.refresh();
    this.activeRow = place[0];
  };

  /** Takes a block of cells. The text of a single one is left to its field, unless a spreadsheet has quoted it. */
  readonly paste = (event: ClipboardEvent): void => {
    const [{ target }, session] = [event, this.#session];
    const [place, text] = [placeOf(target), event.clipboardData?.getData("text/plain") ?? ""];
    if (!place || !(target instanceof HTMLInputElement) || !/[\t\r\n]/.test(text.replace(/\r?\n$/, ""))) return;
    event.preventDefault();
    this.#revert(target, place);
    const { grid: old, language } = session;
    if (!old) return;
    const {
      grid,
      message,
      at = place,
    } = paste(old, place, pastedCells(text), language, session.omitted.includes("design"));
    if (grid) {
      this.dismiss(place);
      session.edit(() => grid);
      session.say(message);
      this.#pasted = { grid: session.grid, message };
      void this.go(place);
    } else {
      this.#refuse({ at, message }, (now) => now === old);
      void this.go(at).then(() => this.#showReason(at));
    }
  };

  #typing(place: Place): Typing {
    const session = this.#session;
    return session.typing(`cell ${place}`, UNTOUCHED, (text) =>
      session.editing((grid) => {
        const next = enter(grid, place, text);
        return "kind" in next ? grid : next;
      }),
    );
  }

  /** Drops what was typed into a cell. */
  #revert(input: HTMLInputElement, place: Place): void {
    input.value = input.defaultValue;
    const typing = this.#session.typing(`cell ${place}`, "", () => undefined);
    typing.type("");
    typing.commit("");
  }

  #refuse(refusal: Refusal, holds: (grid: Grid) => boolean): void {
    this.dismiss(refusal.at);
    this.#refusals = [...this.#refusals, { ...refusal, holds }];
  }

  /** The reason stays while other cells are filled in, until this one changes or may have moved. */
  #refuseTyped(grid: Grid, at: Place, message: Message, scrolls: boolean): void {
    const stateOf = (now: Grid): unknown => [
      this.#session.shown,
      now.constructs.length,
      now.elements.length,
      now.scale,
      contentAt(now, at),
    ];
    const state = stateOf(grid);
    this.#refuse({ at, message }, (now) => isSame(stateOf(now), state));
    if (scrolls) void this.#showReason(at);
  }

  #showReason(at: Place): Promise<void> {
    return this.#session.reveal(`#${refusalId(at)}`);
  }
}
