import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Threshold, ThresholdResult } from "../../core/analysis/cliques/find-thresholds.js";
import type { Session } from "../state/session.js";
import { WORDS } from "../wording.js";

/** The choice of `min-matches`, with the cliques and the chance that each value gives. */
export function thresholdControl(session: Session, found: ThresholdResult | undefined): TemplateResult {
  const { thresholds = [], defaultMinMatches } = found ?? {};
  const chosen = Number(session.settings.get("min-matches") ?? defaultMinMatches);
  const elements = thresholds.at(-1)?.minMatches ?? 0;
  const words = WORDS.thresholds;
  const step = ({ minMatches, cliques, chance }: Threshold): TemplateResult => html`<label class="step">
    <input type="radio" name="threshold" .checked=${live(minMatches === chosen)}
      @change=${() => session.setOptions({ "min-matches": String(minMatches) })}>
    <span><b>${words.value(minMatches, elements)}</b> ${minMatches === defaultMinMatches ? html`<i>${words.usual}</i>` : nothing}</span>
    <span>${words.cliques(cliques)}</span>
    <small>${words.chance(chance)}</small>
  </label>`;
  return html`<fieldset class="field whole" aria-describedby="threshold-help">
    <legend>${words.label}</legend>
    <div class="steps">${thresholds.map(step)}</div>
    <small id="threshold-help">${words.help}</small>
  </fieldset>`;
}

/** Brings the chosen value into the middle of the strip, without scrolling the page. */
export function centreThreshold(root: ParentNode): void {
  const step = root.querySelector<HTMLElement>(".step:has(:checked)");
  const strip = step?.parentElement;
  const key = `${strip?.childElementCount} ${step?.offsetLeft}`;
  if (!step || !strip || strip.dataset.centred === key) return;
  strip.dataset.centred = key;
  strip.scrollLeft = step.offsetLeft - (strip.clientWidth - step.offsetWidth) / 2;
}
