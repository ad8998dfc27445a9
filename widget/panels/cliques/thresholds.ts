import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { thresholdLabel } from "../../../core/analysis/cliques/clique-words.js";
import type { ThresholdResult, ThresholdRow } from "../../../core/analysis/cliques/find-thresholds.js";
import { CORRELATION_LEVELS, levelOf, relationOf, THRESHOLD_OPTIONS } from "../../../core/analysis/cliques/relation.js";
import { expectedPairs } from "../../../core/analysis/cliques/sentences.js";
import { fixed, msg } from "../../../core/text/message.js";
import type { Query } from "../../engine/call.js";
import { icon } from "../../parts/icons.js";
import { t } from "../../parts/text.js";
import type { Session } from "../../session.js";
import { relationIn } from "./relation-line.js";

/** Marks the ends of the strip at which there is more to scroll to. */
function markEnds(strip: Element): void {
  const { scrollLeft, scrollWidth, clientWidth } = strip;
  strip.toggleAttribute("data-before", scrollLeft > 3);
  strip.toggleAttribute("data-after", scrollWidth - clientWidth - scrollLeft > 3);
}

/** The cliques and the related pairs that a threshold gives. */
function outcome(row: ThresholdRow): TemplateResult {
  const [{ cliques: count, relations: pairs }, exact] = [row, expectedPairs(row)];
  const expected = fixed(exact, exact > 0 && exact < 10 ? 1 : 0);
  return html`<span>${t(count === null ? msg("too many") : msg("{count, plural, one {# clique} other {# cliques}}", { count }))}</span>
    <small>${t(msg("{pairs, plural, one {# pair} other {# pairs}}, {expected} by chance", { pairs, expected }))}</small>`;
}

const MEANINGS = {
  matches: msg("On how many elements two constructs must match to be related."),
  correlation: msg(
    "How closely two constructs’ ratings must follow each other to be related: 0 is not at all, 1 is perfectly.",
  ),
};

/**
 * The options for the list of thresholds. It is the same for every threshold that it lists anyway, and the reader needs
 * it to correct a faulty one, so the chosen one is sent only if it would be missing.
 */
export function listQuery(session: Session, elements: number): Query {
  const [matches, r] = [Number(session.option("min-matches")), Number(session.option("min-correlation"))];
  const isBelow = Number.isInteger(matches) && matches > 0 && matches < elements / 2;
  const isBetween = r >= 0.05 && r <= 1 && !CORRELATION_LEVELS.includes(r);
  return { ...(!isBelow && { "min-matches": undefined }), ...(!isBetween && { "min-correlation": undefined }) };
}

/** The choice of threshold, with the cliques and related pairs that each value gives, and the pairs that chance would. */
export function thresholdControl(
  session: Session,
  found: ThresholdResult | undefined,
  elements: number,
): TemplateResult {
  // The list may still be that of the other relation, whose answer is on its way.
  const relation = found ? relationOf(found.options) : relationIn(session);
  const [option, usual] = [THRESHOLD_OPTIONS[relation], found?.defaultMinMatches ?? found?.defaultMinCorrelation];
  const chosen = Number(session.option(option) ?? usual);
  const step = (row: ThresholdRow): TemplateResult => {
    const level = levelOf(row);
    const choose = (): void => {
      session.choose({ [option]: String(level) });
      session.show({ clique: "" });
    };
    return html`<label class="step">
    <input type="radio" name="threshold" .checked=${live(level === chosen)} @change=${choose}>
    <span><b>${t(thresholdLabel(row, elements))}</b> ${level === usual ? html`<i>${t(msg("default"))}</i>` : nothing}</span>
    ${outcome(row)}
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
    <legend>${t(msg("Threshold"))} <small id="threshold-help">${t(MEANINGS[relation])}</small></legend>
    <div class="strip"><div class="steps" @scroll=${withStrip(markEnds)}>${found?.thresholds.map(step)}</div>${[-0.6, 0.6].map(nudge)}</div>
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
