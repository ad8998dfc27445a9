import { html, nothing, type TemplateResult } from "lit";
import { isOnScale } from "../../core/grid/edits.js";
import type { Grid } from "../../core/grid/grid.js";
import { button } from "../parts/controls.js";
import type { Session } from "../state/session.js";
import { WORDS } from "../wording.js";
import { readTyped } from "./typed-rating.js";

const words = WORDS.scale;

/** Why two typed ends are no scale for this grid, or the scale. */
function readScale({ ratings }: Grid, ends: readonly string[]): Grid["scale"] | string {
  const [min, max] = ends.map(readTyped);
  if (typeof min !== "number" || typeof max !== "number" || min >= max) return words.unordered;
  const outside = ratings.flat().find((rating) => !isOnScale(rating, { min, max }));
  return typeof outside === "number" ? words.excludes(outside) : { min, max };
}

/** The two ends of the scale. They take effect on leaving the pair or, with `confirm`, by a button. */
export class ScaleControl {
  readonly #session: Session;
  readonly #id: string;
  readonly #confirm: boolean;
  #refusal?: string;

  constructor(session: Session, confirm: boolean) {
    this.#session = session;
    this.#confirm = confirm;
    this.#id = confirm ? "guessed-scale" : "scale";
  }

  render({ scale }: Grid): TemplateResult {
    const end = (label: string, value: number): TemplateResult =>
      html`<input class="short" aria-label=${label} autocomplete="off" aria-invalid=${this.#refusal ? "true" : nothing} .value=${String(value)}>`;
    return html`<fieldset class="field" id=${this.#id} @keydown=${this.#key} @focusout=${this.#confirm ? nothing : this.#leave}>
      <legend class=${this.#confirm ? "unseen" : nothing}>${words.label}</legend>
      <div class="row">${end(words.min, scale.min)} ${words.to} ${end(words.max, scale.max)}
        ${this.#confirm ? button(words.confirm, () => this.#apply()) : nothing}</div>
      ${this.#refusal ? html`<small class="refusal" role="alert">${this.#refusal}</small>` : html`<small>${words.help}</small>`}
    </fieldset>`;
  }

  get #inputs(): HTMLInputElement[] {
    return [...this.#session.host.renderRoot.querySelectorAll<HTMLInputElement>(`#${this.#id} input`)];
  }

  readonly #key = ({ key }: KeyboardEvent): void => {
    if (key === "Enter") this.#apply();
  };

  readonly #leave = ({ relatedTarget }: FocusEvent): void => {
    if (!this.#inputs.some((input) => input === relatedTarget)) this.#apply();
  };

  #apply(): void {
    const [session, inputs] = [this.#session, this.#inputs];
    const { grid } = session;
    if (!grid || inputs.length === 0) return;
    const scale = readScale(
      grid,
      inputs.map(({ value }) => value),
    );
    const { min, max } = typeof scale === "string" ? grid.scale : scale;
    this.#refusal = typeof scale === "string" ? scale : undefined;
    for (const [i, input] of inputs.entries()) input.value = String(i === 0 ? min : max);
    const changed = min !== grid.scale.min || max !== grid.scale.max;
    if (changed || (this.#confirm && !this.#refusal)) session.edit({ ...grid, scale: { min, max } });
    session.refresh();
  }
}
