import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { isOnScale } from "../../core/grid/edits.js";
import type { Grid } from "../../core/grid/grid.js";
import { type Message, msg } from "../../core/text/message.js";
import type { Session } from "../session.js";
import type { Id } from "../state/model.js";
import { button } from "./controls.js";
import { MARKUP, t } from "./text.js";
import { readTyped } from "./typed-rating.js";

/** The scale with these typed ends, or why this grid cannot have it. */
function readScale({ ratings }: Grid, ends: readonly string[]): Grid["scale"] | Message {
  const [min, max] = ends.map(readTyped);
  if (typeof min !== "number" || typeof max !== "number" || min >= max)
    return msg("Give two numbers, the smaller first.");
  const outside = ratings.flat().find((rating) => !isOnScale(rating, { min, max }));
  return typeof outside === "number"
    ? msg("The grid has a rating of {rating}, so the scale must include it.", { rating: outside })
    : { min, max };
}

/** The two ends of the scale. They take effect on leaving the pair or, if there is a `confirm`, by a button. */
export class ScaleControl {
  readonly #session: Session;
  readonly #id: string;
  #error?: Message;

  constructor(session: Session, id: string) {
    [this.#session, this.#id] = [session, id];
  }

  /** `id` is the grid's. `confirm` is called when a scale has been taken by the button. */
  render(grid: Grid, id: Id, confirm?: () => void): TemplateResult {
    const session = this.#session;
    if (session.omitted.includes("design")) return html``;
    const scaleIn = (text: string): Grid["scale"] | Message => readScale(grid, text.split("\n"));
    const ends = [grid.scale.min, grid.scale.max].map(session.language.format).join("\n");
    const typing = session.typing(`${this.#id} ${id}`, ends, (text) => {
      const scale = scaleIn(text);
      return "kind" in scale ? undefined : session.editing((old) => ({ ...old, scale }), id);
    });
    const apply = (): void => {
      const scale = scaleIn(this.#typed);
      this.#error = "kind" in scale ? scale : undefined;
      typing.commit("");
      if (!this.#error) confirm?.();
    };
    const leave = ({ relatedTarget }: FocusEvent): void => {
      if (this.#inputs.length > 0 && !this.#inputs.some((input) => input === relatedTarget)) apply();
    };
    const [min, max] = typing.text.split("\n");
    const end = (label: Message, value = ""): TemplateResult =>
      html`<input class="short" aria-label=${t(label)} autocomplete="off" aria-invalid=${this.#error ? "true" : nothing} .value=${live(value)}>`;
    const range = msg("{min} to {max}", { min: MARKUP, max: MARKUP });
    return html`<fieldset class="field" id=${this.#id} @input=${() => typing.type(this.#typed)}
        @keydown=${({ key, target }: KeyboardEvent) => key === "Enter" && target instanceof HTMLInputElement && apply()} @focusout=${confirm ? nothing : leave}>
      <legend class=${confirm ? "unseen" : nothing}>${t(msg("Scale"))}</legend>
      <div class="row">${t(range, end(msg("Rating for the left pole"), min), end(msg("Rating for the right pole"), max))}
        ${confirm ? button(msg("Use this scale"), apply) : nothing}</div>
      ${this.#error ? html`<small class="field-error" role="alert">${t(this.#error)}</small>` : html`<small>${t(msg("From the left pole to the right."))}</small>`}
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
