import { html, type TemplateResult } from "lit";
import { withGrid } from "../../core/grid/edits.js";
import type { Grid, Study } from "../../core/grid/grid.js";
import { LIMITS } from "../../core/grid/limits.js";
import { button, type Content, textField } from "../parts/controls.js";
import type { Session } from "../state/session.js";
import { WORDS } from "../wording.js";
import type { Opener } from "./opener.js";

const words = WORDS.grids;

/** The grids of a study, to rename, remove and add to. */
export function gridList(session: Session, opener: Opener): Content {
  const { study, workspace } = session;
  if (!study) return undefined;
  const rename = (renamed: Study): void => {
    workspace.rename(renamed);
    session.changed("grid");
  };
  const item = (grid: Grid, i: number): TemplateResult => {
    const change = ({ target }: Event): void => {
      if (target instanceof HTMLInputElement) rename(withGrid(study, i, { ...grid, name: target.value.trim() }));
    };
    const remove = (): void => {
      workspace.remove(i);
      session.changed("grid");
      session.say(words.removed);
    };
    return html`<li class="joined"><span class="number">${i + 1}</span>
      <input aria-label=${words.name(i + 1)} dir="auto" maxlength=${LIMITS.labelLength} .value=${grid.name} @change=${change}>
      ${button(words.remove(grid.name || words.numbered(i + 1)), remove, { icon: "close", kind: "bare" })}</li>`;
  };
  const renameStudy = (name: string): void => rename({ ...study, name: name.trim().slice(0, LIMITS.labelLength) });
  return html`<div class="fields">${textField("study-name", words.study, study.name, renameStudy)}</div>
    <ol class="grid-list">${study.grids.map(item)}</ol>
    <div class="row">${opener.addButton(words.add)}${opener.fileInput()}</div>`;
}
