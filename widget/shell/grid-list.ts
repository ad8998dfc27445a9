import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { LIMITS } from "../../core/grid/limits.js";
import { button, type Content, onTyping, textField } from "../parts/controls.js";
import type { Session } from "../session.js";
import type { Id } from "../state/model.js";
import { WORDS } from "../wording.js";
import type { Opener } from "./opener.js";

const words = WORDS.grids;

function item(session: Session, id: Id, index: number): TemplateResult {
  const { study, ids, host } = session;
  const name = study?.grids[index]?.name ?? "";
  const label = name || words.numbered(index + 1);
  const typing = session.typing(`grid ${id}`, name, (text) =>
    session.editing((grid) => ({ ...grid, name: text.trim() }), id),
  );
  const listen = onTyping(typing);
  const remove = (): void => {
    session.dispatch({ type: "remove", grid: id });
    session.say(words.removed);
  };
  const mover = (by: -1 | 1): TemplateResult => {
    const move = async (): Promise<void> => {
      session.dispatch({ type: "move", grid: id, by });
      session.say(words.moved(label, index + by + 1));
      // The keyboard's focus goes along with the grid.
      await host.updateComplete;
      host.renderRoot
        .querySelectorAll(".grid-list li")
        [index + by]?.querySelectorAll("button")
        [Math.max(0, by)]?.focus();
    };
    return button(words.move(label, by), move, {
      icon: by < 0 ? "up" : "down",
      kind: "bare",
      disabled: !ids[index + by],
    });
  };
  return html`<li class="joined"><span class="number">${index + 1}</span>
    <input aria-label=${words.name(index + 1)} dir="auto" maxlength=${LIMITS.labelLength} .value=${live(typing.text)} @input=${listen} @change=${listen}>
    ${mover(-1)}${mover(1)}${button(words.remove(label), remove, { icon: "close", kind: "bare" })}</li>`;
}

/** The grids of a study, to rename, put in order, remove and add to. */
export function gridList(session: Session, opener: Opener): Content {
  const typing = session.typing("study", session.study?.name ?? "", (name) => ({
    type: "name-study",
    name: name.trim(),
  }));
  return html`<div class="fields">${textField("study-name", words.study, typing, LIMITS.labelLength)}</div>
    <ol class="grid-list">${session.ids.map((id, index) => item(session, id, index))}</ol>
    <div class="row">${opener.addButton(words.add)}${opener.fileInput()}<small>${words.order}</small></div>`;
}
