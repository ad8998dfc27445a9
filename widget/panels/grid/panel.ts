import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { addConstruct, isAllowed, withConstruct } from "../../../core/grid/edits.js";
import type { Grid } from "../../../core/grid/grid.js";
import { addElement, removeConstruct, removeElement } from "../../../core/grid/renumber.js";
import { reverseConstructs } from "../../../core/grid/reverse.js";
import { type Message, msg } from "../../../core/text/message.js";
import { button } from "../../parts/controls.js";
import { defaultElementName } from "../../parts/element-name.js";
import { Folds } from "../../parts/folds.js";
import { t } from "../../parts/text.js";
import type { Session } from "../../session.js";
import type { Id } from "../../state/model.js";
import type { Offer, Panel } from "../panel.js";
import { CellEditor } from "./cell-editor.js";
import { constructDetails } from "./construct-details.js";
import { FaceToFace } from "./face-to-face.js";
import styles from "./grid.css";
import { GridControls } from "./grid-controls.js";
import { NAMES, type Place, ROLE_TITLES } from "./grid-cursor.js";
import { type GridActions, gridTable, TOOLS } from "./grid-table.js";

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
  msg("Circles mark a triad: the three elements that the person compared to find that construct."),
];

const HINT = msg("Type or paste in any cell. Arrow keys move, F2 edits a name, Esc cancels and Ctrl+Z undoes.");

type Change = (grid: Grid) => Grid;

/** The browser paints every field again at each key, so a wide grid is edited in fewer rows at a time. */
const MAX_FIELDS = 750;

/** The grid itself, to read and to edit. */
export class GridPanel implements Panel {
  readonly styles = styles;
  readonly #session: Session;
  readonly #folds: Folds;
  readonly #controls: GridControls;
  readonly #editor: CellEditor;
  readonly #interview: FaceToFace;
  /** The construct whose details are open. They close if it may have moved. */
  #opened?: { readonly grid: Id; readonly height: number; readonly row: number };

  constructor(session: Session) {
    this.#session = session;
    this.#folds = new Folds(session, "face-to-face");
    this.#controls = new GridControls(session);
    this.#editor = new CellEditor(session);
    this.#interview = new FaceToFace(session, this.#editor.go);
  }

  offer(): Offer {
    return {};
  }

  render(grid: Grid): TemplateResult {
    const [{ readonly, shown }, editor] = [this.#session, this.#editor];
    const report = editor.report(grid);
    return html`${this.#folds.render(readonly ? nothing : this.#controls.render(grid), undefined, GUIDE)}
      <div class="stack">
        ${readonly && grid.note ? html`<p class="detail" dir="auto">${grid.note}</p>` : nothing}
        <div class="scroller grid-scroller" role="group" aria-label=${t(msg("Ratings"))} tabindex=${readonly ? 0 : nothing}
          aria-describedby=${readonly ? nothing : "grid-hint"} @keydown=${editor.key} @focusin=${editor.arrive}
          @focusout=${editor.commit} @input=${editor.type} @paste=${editor.paste}>${keyed(shown, this.#table(grid))}</div>
        <div class="row">${readonly ? nothing : this.#adders(grid)}${this.#interview.button()}
          ${editor.rows.render(grid.constructs.length)}${editor.columns.render(grid.elements.length)}
          <small class=${report ? "hint report" : "hint"} id="grid-hint" ?hidden=${readonly}>${t(report ?? HINT)}</small>
        </div>
        ${this.#interview.render(grid)}
      </div>`;
  }

  #table(grid: Grid): TemplateResult {
    const [session, editor, height] = [this.#session, this.#editor, grid.constructs.length];
    const { readonly, shown, language } = session;
    const columns = editor.columns.page(grid.elements);
    const rows = editor.rows.page(grid.constructs, readonly ? undefined : Math.floor(MAX_FIELDS / columns.length));
    const [showTitles, showGroups] = [this.#controls.shows(grid, "roleTitles"), this.#controls.shows(grid, "groups")];
    const onShow = [showTitles ? ROLE_TITLES : NAMES, ...rows.map(([, i]) => i), height, height + Number(showGroups)];
    if (readonly || this.#opened?.grid !== shown || this.#opened.height !== height) this.#opened = undefined;
    const row = this.#opened?.row;
    const look = {
      rows,
      columns,
      showTitles,
      showGroups,
      activeRow: onShow.includes(editor.activeRow) ? editor.activeRow : NAMES,
      refusals: editor.refusals(grid),
      details:
        row === undefined
          ? undefined
          : { row, content: constructDetails(session, grid, row, () => this.#toggleDetails(grid, row)) },
      actions: readonly ? undefined : this.#actions(grid, showGroups),
    };
    return gridTable(grid, look, language);
  }

  #adders({ constructs: { length: height }, elements: { length: width } }: Grid): TemplateResult[] {
    const session = this.#session;
    const grow = (change: Change, place: Place) => (): void => {
      session.edit(change);
      void this.#editor.go(place);
    };
    const withNewElement: Change = (old) => addElement(old, defaultElementName(width + 1, session.language));
    return [
      button(msg("Add construct"), grow(addConstruct, [height, -1]), {
        icon: "plus",
        disabled: !isAllowed(height + 1, width),
      }),
      button(msg("Add element"), grow(withNewElement, [NAMES, width]), {
        icon: "plus",
        disabled: !isAllowed(height, width + 1),
      }),
    ];
  }

  async #toggleDetails({ constructs, elements }: Grid, row: number): Promise<void> {
    const session = this.#session;
    session.dispatch({ type: "commit" });
    this.#opened = this.#opened?.row === row ? undefined : { grid: session.shown, height: constructs.length, row };
    if (!this.#opened) return this.#editor.go([row, elements.length + TOOLS.details]);
    await session.reveal(".details");
    session.host.renderRoot.querySelector<HTMLElement>("#construct-note")?.focus();
  }

  #actions(grid: Grid, showGroups: boolean): GridActions {
    const [session, editor] = [this.#session, this.#editor];
    const apply = (change: Change, message: Message): void => {
      session.edit(change);
      session.say(message);
    };
    const [height, width] = [grid.constructs.length, grid.elements.length];
    const removed = msg("Removed. Undo brings it back.");
    return {
      prefer: (row, preferred) => session.edit((old) => withConstruct(old, row, { preferred })),
      toggleDetails: (row) => void this.#toggleDetails(grid, row),
      reverse: (row) =>
        apply((old) => reverseConstructs(old, [row + 1]), msg("Construct {number} is reversed.", { number: row + 1 })),
      removeConstruct: (row) => {
        apply((old) => removeConstruct(old, row), removed);
        void editor.go([Math.min(row, height - 2), width + TOOLS.remove]);
      },
      removeElement: session.omitted.includes("design")
        ? undefined
        : (column) => {
            apply((old) => removeElement(old, column), removed);
            void editor.go([height + Number(showGroups), Math.min(column, width - 2)]);
          },
      dismiss: (place) => {
        editor.dismiss(place);
        void editor.go(place);
      },
    };
  }
}
