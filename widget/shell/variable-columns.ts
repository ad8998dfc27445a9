import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Grid } from "../../core/grid/grid.js";
import { LIMITS } from "../../core/grid/limits.js";
import { variableNames, variablesOf } from "../../core/grid/variables.js";
import { type Message, msg, quote, type Text } from "../../core/text/message.js";
import { button, type Content, onTyping, type Typing } from "../parts/controls.js";
import { Pager } from "../parts/pager.js";
import { columnOf, pastedCells, widthOf } from "../parts/pasted-cells.js";
import { t } from "../parts/text.js";
import type { Session } from "../session.js";
import type { Action } from "../state/reduce.js";
import { sameName, withRenamed, withValues } from "./variables.js";

/** The variables on show at a time, which keeps the fields of 200 grids quick to draw. */
const MAX_COLUMNS = 8;

/** A field that fills a cell of the list. */
export function cellField(label: Text, typing: Typing): TemplateResult {
  const listen = onTyping(typing);
  return html`<input aria-label=${t(label)} dir="auto" autocomplete="off" maxlength=${LIMITS.labelLength}
    .value=${live(typing.text)} @input=${listen} @change=${listen}>`;
}

function editing(change: (grids: readonly Grid[]) => Grid[]): Action {
  return { type: "edit-all", change };
}

/** The columns of the list of grids that hold the variables. */
export class VariableColumns {
  readonly #session: Session;
  readonly #pager: Pager;
  /** Every name that has been on show, so that a column keeps its place whichever grid has its first value. */
  #order: readonly string[] = [];
  #error?: { readonly grids: readonly Grid[]; readonly message: Message };

  constructor(session: Session) {
    this.#session = session;
    this.#pager = new Pager("columns", session.refresh);
  }

  /** The variables on show, each with its index among all. */
  page(): [string, number][] {
    return this.#pager.page(this.#names(), MAX_COLUMNS);
  }

  heading([name, index]: [string, number]): TemplateResult {
    const session = this.#session;
    const faultOf = (next: string): Message | undefined => {
      if (!next) return msg("A variable needs a name.");
      const other = sameName(this.#names().toSpliced(index, 1), next);
      return other ? msg("There is already a variable called {name}.", { name: quote(other) }) : undefined;
    };
    const typing = session.typing(`variable ${index}`, name, (text) =>
      faultOf(text.trim()) ? undefined : editing((grids) => withRenamed(grids, name, text.trim())),
    );
    const commit = (text: string): void => {
      const [next, message] = [text.trim(), faultOf(text.trim())];
      if (!message && next !== name)
        this.#order = this.#order.flatMap((each) => (each === name ? [name, next] : each === next ? [] : each));
      typing.commit(text);
      this.#error = message && { grids: this.#grids, message };
    };
    const remove = (): void => {
      session.dispatch(editing((grids) => withRenamed(grids, name)));
      session.say(msg("Removed. Undo brings it back."));
    };
    return html`<th scope="col" class="variable"><div class="joined">
      ${cellField(msg("Name of variable {number}", { number: index + 1 }), { ...typing, commit })}
      ${button(msg("Remove the variable {name}", { name }), remove, { icon: "close", kind: "bare" })}</div></th>`;
  }

  /** The values of the grid at an index. */
  cells(page: readonly [string, number][], index: number, label: Text): TemplateResult[] {
    const [session, grid] = [this.#session, this.#grids[index]];
    const variables = grid && variablesOf(grid);
    return page.map(([name]) => {
      const typing = session.typing(`value ${session.ids[index]} ${name}`, variables?.get(name) ?? "", (text) =>
        editing((grids) => withValues(grids, name, new Map([[index, text.trim()]]))),
      );
      return html`<td @paste=${(event: ClipboardEvent) => this.#pasteDown(event, name, index)}>${cellField(msg("{variable} of {grid}", { variable: name, grid: label }), typing)}</td>`;
    });
  }

  addButton(): TemplateResult {
    const disabled = this.#names().length >= LIMITS.entries;
    return button(msg("Add variable"), () => this.#add(), { icon: "plus", disabled });
  }

  pager(): Content {
    return this.#pager.render(this.#names().length);
  }

  /** Why a name was not taken. */
  error(): Content {
    const error = this.#error;
    return error?.grids === this.#grids
      ? html`<small class="field-error" role="alert">${t(error.message)}</small>`
      : nothing;
  }

  /** Fills a variable from one grid downwards with a column that fits there. Other cells go on to the box for tables. */
  #pasteDown(event: ClipboardEvent, name: string, index: number): void {
    const cells = pastedCells(event.clipboardData?.getData("text/plain") ?? "");
    const values = columnOf(cells, 0).map((value) => value.trim());
    const isColumn = widthOf(cells) === 1 && values.length > 1 && !sameName([name], values[0] ?? "");
    if (
      !isColumn ||
      index + values.length > this.#grids.length ||
      values.some(({ length }) => length > LIMITS.labelLength)
    )
      return;
    event.preventDefault();
    event.stopPropagation();
    this.#session.dispatch(
      editing((grids) => withValues(grids, name, new Map(values.map((value, i) => [index + i, value])))),
    );
  }

  get #grids(): readonly Grid[] {
    return this.#session.study?.grids ?? [];
  }

  #names(): string[] {
    const names = new Set(variableNames(this.#grids));
    this.#order = [...new Set([...this.#order, ...names])];
    return this.#order.filter((name) => names.has(name));
  }

  async #add(): Promise<void> {
    const { host, language, dispatch } = this.#session;
    dispatch({ type: "commit" });
    const names = this.#names();
    const nameAt = (number: number): string => {
      const name = language.format(msg("Variable {number}", { number }));
      return sameName(names, name) ? nameAt(number + 1) : name;
    };
    const name = nameAt(names.length + 1);
    this.#order = this.#order.filter((each) => each !== name);
    dispatch(editing((grids) => withValues(grids, name, new Map())));
    this.#pager.reveal(names.length);
    await host.updateComplete;
    const input = [...host.renderRoot.querySelectorAll<HTMLInputElement>(".variable input")].at(-1);
    input?.focus();
    input?.select();
  }
}
