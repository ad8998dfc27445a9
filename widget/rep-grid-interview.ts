import { type CSSResultGroup, html, LitElement, type TemplateResult } from "lit";
import type { Grid } from "../core/grid/grid.js";
import { ENGLISH, type Language } from "../core/text/language.js";
import { msg } from "../core/text/message.js";
import { Chunk } from "./engine/chunk.js";
import type { Conductor } from "./interview/conductor.js";
import { loading } from "./interview/loading.js";
import { loadChunk } from "./load-chunk.js";
import { STYLES } from "./styles/index.js";

/**
 * Interviews a person, one question at a time, from a topic to a finished grid. Child `<img>`s are elements, named by their `alt`.
 *
 * @attr {string} topic - What the interview is about. Default: the person chooses.
 * @attr {string} elements - The elements, with semicolons between them. Default: the person names them.
 * @attr {string} element-prompts - Roles for the person to put names to, with semicolons between them.
 * @attr {string} constructs - Constructs that everyone rates, each as left:right, with semicolons between them.
 * @attr {string} min - The rating for the left pole. Default: 1.
 * @attr {string} max - The rating for the right pole. Default: 5.
 * @attr {string} construct-count - The constructs in all. Default: those that are given, or else 8.
 * @attr {"triads" | "pairs"} method - Whether three elements are compared, or two. Default: triads.
 * @attr {string} overall - A construct that sums up the person's view, as good:bad with the preferred pole first.
 * @attr {string} self - The element or prompt that is the person now, by its text or number.
 * @attr {string} ideal - The element or prompt that is the person as they would like to be.
 * @attr {string} qualifier - Ends the question that asks for a construct, such as "in terms of how they teach".
 * @attr {string} intro - Your own text for the first screen.
 * @attr {string} consent - A statement that the person must tick before starting.
 * @attr {string} return-to - An https: or mailto: address to hand in at, in which {link} and {code} are filled in.
 * @attr {boolean} hide-names - Hands in the grid with role titles in the place of the names that the person typed.
 * @attr {"true" | "false"} show-results - Whether the analysis is shown at the end. Default: true.
 * @attr {string} name - In a form, the name under which the grid's JSON is submitted.
 * @attr {"light" | "dark" | "print"} theme - The colours. Default: the person's choice of light or dark.
 * @attr {"auto" | "edge" | "browser"} engine - Where the results are worked out.
 * @prop {Grid | undefined} grid - The grid so far. It cannot be set.
 * @fires {CustomEvent<RepGridInterviewDetail>} rep-grid-change - An answer changed the grid.
 * @fires {CustomEvent<RepGridInterviewDetail>} rep-grid-complete - The person finished.
 * @csspart base - The frame round everything.
 * @csspart button - A button.
 * @csspart notice - A note, warning or error.
 */
export class RepGridInterview extends LitElement {
  static override styles: CSSResultGroup = STYLES;
  static readonly formAssociated = true;

  static override get observedAttributes(): string[] {
    const questions = ["topic", "elements", "element-prompts", "constructs", "min", "max", "construct-count", "method"];
    const brief = ["overall", "self", "ideal", "qualifier", "intro", "consent", "return-to", "hide-names"];
    // biome-ignore lint/complexity/noThisInStatic: Lit prepares the class on which this is read.
    return [...super.observedAttributes, ...questions, ...brief, "show-results", "name", "theme", "engine"];
  }

  /** The language of its own text. @internal */
  language: Language = ENGLISH;
  readonly #internals = this.attachInternals();
  /** The rest of the interview is a chunk that loads when a page first shows one. */
  readonly #conductor = new Chunk<Conductor>(
    async () => new (await loadChunk(() => import("./interview/conductor.js"))).Conductor(this, this.#internals),
    () => this.requestUpdate(),
  );

  get grid(): Grid | undefined {
    return this.#conductor.value?.grid;
  }

  /** As on a form's own controls. */
  get validity(): ValidityState {
    return this.#internals.validity;
  }

  checkValidity(): boolean {
    return this.#internals.checkValidity();
  }

  reportValidity(): boolean {
    return this.#internals.reportValidity();
  }

  override attributeChangedCallback(): void {
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#conductor.value) return;
    this.#internals.setValidity({ valueMissing: true }, this.language.format(msg("Finish the interview first.")));
  }

  formAssociatedCallback(): void {
    this.requestUpdate();
  }

  formResetCallback(): void {
    this.#conductor.value?.startAgain();
  }

  protected override render(): TemplateResult {
    const { value } = this.#conductor.ask();
    if (value) return value.render();
    const content = loading(this.#conductor, () => this.requestUpdate());
    return html`<div class="root" part="base" lang=${this.language.tag}>${content}</div>`;
  }

  protected override updated(): void {
    this.#conductor.value?.updated();
  }
}
