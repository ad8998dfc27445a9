import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { isOnScale } from "../../core/grid/edits.js";
import type { Grid } from "../../core/grid/grid.js";
import { button } from "../parts/controls.js";
import type { Session } from "../session.js";
import type { Id } from "../state/model.js";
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

/** The two ends of the scale. They take effect on leaving the pair or, if there is a `confirm`, by a button. */
export class ScaleControl {
  readonly #session: Session;
  readonly #id: string;
  #refusal?: string;

  constructor(session: Session, id: string) {
    [this.#session, this.#id] = [session, id];
  }

  /** `id` is the grid's. `confirm` is called when a scale has been taken by the button. */
  render(grid: Grid, id: Id, confirm?: () => void): TemplateResult {
    const session = this.#session;
    const scaleIn = (text: string): Grid["scale"] | string => readScale(grid, text.split("\n"));
    const typing = session.typing(`${this.#id} ${id}`, `${grid.scale.min}\n${grid.scale.max}`, (text) => {
      const scale = scaleIn(text);
      return typeof scale === "string" ? undefined : session.editing((old) => ({ ...old, scale }), id);
    });
    const apply = (): void => {
      const scale = scaleIn(this.#typed);
      this.#refusal = typeof scale === "string" ? scale : undefined;
      typing.commit("");
      if (!this.#refusal) confirm?.();
    };
    const leave = ({ relatedTarget }: FocusEvent): void => {
      if (this.#inputs.length > 0 && !this.#inputs.some((input) => input === relatedTarget)) apply();
    };
    const [min, max] = typing.text.split("\n");
    const end = (label: string, value = ""): TemplateResult =>
      html`<input class="short" aria-label=${label} autocomplete="off" aria-invalid=${this.#refusal ? "true" : nothing} .value=${live(value)}>`;
    return html`<fieldset class="field" id=${this.#id} @input=${() => typing.type(this.#typed)}
        @keydown=${({ key, target }: KeyboardEvent) => key === "Enter" && target instanceof HTMLInputElement && apply()} @focusout=${confirm ? nothing : leave}>
      <legend class=${confirm ? "unseen" : nothing}>${words.label}</legend>
      <div class="row">${end(words.min, min)} ${words.to} ${end(words.max, max)}
        ${confirm ? button(words.confirm, apply) : nothing}</div>
      ${this.#refusal ? html`<small class="refusal" role="alert">${this.#refusal}</small>` : html`<small>${words.help}</small>`}
    </fieldset>`;
  }

  get #inputs(): HTMLInputElement[] {
    return [...this.#session.host.renderRoot.querySelectorAll<HTMLInputElement>(`#${this.#id} input`)];
  }

  /** Both ends, each on a line. */
  get #typed(): string {
    return this.#inputs.map(({ value }) => value).join("\n");
  }
}
