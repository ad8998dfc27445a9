import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { LIMITS } from "../../core/grid/limits.js";
import { numberedGrid } from "../../core/grid/unnamed.js";
import { msg } from "../../core/text/message.js";
import { button, type Content, onTyping, textField } from "../parts/controls.js";
import { t } from "../parts/text.js";
import type { Session } from "../session.js";
import type { Id } from "../state/model.js";
import type { Opener } from "./opener.js";

function item(session: Session, id: Id, index: number): TemplateResult {
  const { study, ids, host } = session;
  const name = study?.grids[index]?.name ?? "";
  const number = index + 1;
  const label = name || numberedGrid(number);
  const typing = session.typing(`grid ${id}`, name, (text) =>
    session.editing((grid) => ({ ...grid, name: text.trim() }), id),
  );
  const listen = onTyping(typing);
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
        .querySelectorAll(".grid-list li")
        [index + by]?.querySelectorAll("button")
        [Math.max(0, by)]?.focus();
    };
    return button(by < 0 ? msg("Move {grid} up", { grid: label }) : msg("Move {grid} down", { grid: label }), move, {
      icon: by < 0 ? "up" : "down",
      kind: "bare",
      disabled: !ids[index + by],
    });
  };
  return html`<li class="joined"><span class="number">${number}</span>
    <input aria-label=${t(msg("Name of grid {number}", { number }))} dir="auto" maxlength=${LIMITS.labelLength} .value=${live(typing.text)} @input=${listen} @change=${listen}>
    ${mover(-1)}${mover(1)}${button(msg("Remove {grid}", { grid: label }), remove, { icon: "close", kind: "bare" })}</li>`;
}

/** The grids of a study, to rename, put in order, remove and add to. */
export function gridList(session: Session, opener: Opener): Content {
  const typing = session.typing("study", session.study?.name ?? "", (name) => ({
    type: "name-study",
    name: name.trim(),
  }));
  return html`<div class="fields">${textField("study-name", [msg("Name of the study"), msg("Used for files and reports.")], typing, LIMITS.labelLength)}</div>
    <ol class="grid-list">${session.ids.map((id, index) => item(session, id, index))}</ol>
    <div class="row">${opener.addButton(msg("Add files"))}${opener.fileInput()}<small>${t(msg("A comparison goes from the earlier grid to the later."))}</small></div>`;
}
