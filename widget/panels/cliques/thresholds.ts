import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Threshold, ThresholdResult } from "../../../core/analysis/cliques/find-thresholds.js";
import { fixed, msg } from "../../../core/text/message.js";
import { icon } from "../../parts/icons.js";
import { t } from "../../parts/text.js";
import type { Session } from "../../session.js";

/** Marks the ends of the strip at which there is more to scroll to. */
function markEnds(strip: Element): void {
  const { scrollLeft, scrollWidth, clientWidth } = strip;
  strip.toggleAttribute("data-before", scrollLeft > 3);
  strip.toggleAttribute("data-after", scrollWidth - clientWidth - scrollLeft > 3);
}

/** The cliques and the related pairs that a threshold gives. */
function outcome({ cliques: count, relations: pairs, expectedRelations }: Threshold): TemplateResult {
  const expected = fixed(expectedRelations, expectedRelations > 0 && expectedRelations < 10 ? 1 : 0);
  return html`<span>${t(count === null ? msg("too many") : msg("{count, plural, one {# clique} other {# cliques}}", { count }))}</span>
    <small>${t(msg("{pairs, plural, one {# pair} other {# pairs}}, {expected} by chance", { pairs, expected }))}</small>`;
}

/** The choice of `min-matches`, with the cliques and related pairs that each value gives, and the pairs that chance would. */
export function thresholdControl(
  session: Session,
  found: ThresholdResult | undefined,
  choose: (minMatches: string) => void,
): TemplateResult {
  const { thresholds = [], defaultMinMatches } = found ?? {};
  const chosen = Number(session.option("min-matches") ?? defaultMinMatches);
  const elements = thresholds.at(-1)?.minMatches ?? 0;
  const step = (threshold: Threshold): TemplateResult => {
    const { minMatches } = threshold;
    return html`<label class="step">
    <input type="radio" name="threshold" .checked=${live(minMatches === chosen)}
      @change=${() => choose(String(minMatches))}>
    <span><b>${t(msg("{minMatches} of {elements}", { minMatches, elements }))}</b> ${minMatches === defaultMinMatches ? html`<i>${t(msg("default"))}</i>` : nothing}</span>
    ${outcome(threshold)}
  </label>`;
  };
  const withStrip = (act: (strip: Element) => void) => (): void => {
    const strip = session.host.renderRoot.querySelector(".steps");
    if (strip) act(strip);
  };
  // For pointers only: the arrow keys reach every value.
  const nudge = (way: number): TemplateResult =>
    html`<span class="nudge" @click=${withStrip((strip) => strip.scrollBy(way * strip.clientWidth, 0))}>${icon("previous")}</span>`;
  return html`<fieldset class="field threshold" aria-describedby="threshold-help">
    <legend>${t(msg("Threshold"))} <small id="threshold-help">${t(msg("On how many elements two constructs must match to be related."))}</small></legend>
    <div class="strip"><div class="steps" @scroll=${withStrip(markEnds)}>${thresholds.map(step)}</div>${[-0.6, 0.6].map(nudge)}</div>
  </fieldset>`;
}

/** Brings the chosen value into the middle of the strip, without scrolling the page. */
export function centreThreshold(root: ParentNode): void {
  const strip = root.querySelector<HTMLElement>(".steps");
  if (!strip) return;
  const step = strip.querySelector<HTMLElement>(".step:has(:checked)");
  const key = `${strip.childElementCount} ${strip.clientWidth} ${step?.offsetLeft}`;
  if (step && strip.dataset.centred !== key)
    strip.scrollLeft = step.offsetLeft - (strip.clientWidth - step.offsetWidth) / 2;
  strip.dataset.centred = key;
  markEnds(strip);
}
