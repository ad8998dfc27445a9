// The people of a study, each with their cliques.
import { html, nothing, type TemplateResult } from "lit";
import type { BriefClique, GridRow } from "../../../core/analysis/study/results.js";
import { gridName } from "../../../core/analysis/study/sentences.js";
import { joined, msg } from "../../../core/text/message.js";
import type { Content } from "../../parts/controls.js";
import { t } from "../../parts/text.js";
import type { Session } from "../../session.js";

const MOST_POLES = 6;

function cliqueLine({ name, poles }: BriefClique): TemplateResult {
  // Poles have commas of their own.
  const named = poles.filter(Boolean);
  const count = named.length - MOST_POLES;
  const words = joined(count > 1 ? [...named.slice(0, MOST_POLES), msg("{count} more", { count })] : named, " · ");
  return html`<li dir="auto">${name ? html`<b>${name}</b> ` : nothing}<span>${t(words)}</span></li>`;
}

function person(session: Session, rows: readonly GridRow[], row: GridRow, index: number): TemplateResult {
  const { constructs, summary, mainCliques, variables = {} } = row;
  const name = gridName(rows, index);
  const open = (): void => {
    session.show({ grid: session.ids[index], tab: "cliques" });
    void session.reveal(".header");
  };
  const heading = session.store.tabs.includes("cliques")
    ? html`<button type="button" class="person" dir="auto" @click=${open}>${t(name)}</button>`
    : html`<b dir="auto">${t(name)}</b>`;
  const facts = [
    msg("{count, plural, one {# construct} other {# constructs}}", { count: constructs }),
    ...(summary
      ? [msg("{count, plural, =0 {no clique} one {# clique} other {# cliques}}", { count: summary.cliques })]
      : []),
    ...Object.values(variables),
  ];
  const more = (summary?.cliques ?? 0) - mainCliques.length;
  return html`<li><div class="row">${heading}<small>${t(joined(facts, " · "))}</small></div>
    ${mainCliques.length > 0 ? html`<ul>${mainCliques.map(cliqueLine)}</ul>` : nothing}
    ${more > 0 ? html`<small>${t(msg("{more, plural, one {# more clique has} other {# more cliques have}} no name yet.", { more }))}</small>` : nothing}</li>`;
}

export function peopleList(session: Session, rows: readonly GridRow[]): Content {
  return html`<ul class="people" aria-label=${t(msg("People"))}>${rows.map((row, g) => person(session, rows, row, g))}</ul>`;
}
