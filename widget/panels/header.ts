import { html, nothing, type TemplateResult } from "lit";
import type { Grid } from "../../core/grid/grid.js";
import { button, type Content } from "../parts/controls.js";
import type { Session } from "../state/session.js";
import type { Tab } from "../state/tabs.js";
import { WORDS } from "../wording.js";

const words = WORDS.shell;

/** The grid's name and size, and what can be done with it as a whole. */
export function header(session: Session, grid: Grid, sheetChoice: Content): TemplateResult {
  const { past, future, present } = session.workspace.history;
  const step = (way: "back" | "forward", steps: number): TemplateResult =>
    button(words.travel[way], () => session.travel(way), { icon: way, kind: "bare", disabled: steps === 0 });
  const drawer = (name: "open" | "download" | "share"): TemplateResult =>
    button(words[name], () => session.toggle(name), { icon: name, expanded: session.drawer === name });
  // A grid may be named after its sheet, which does not tell one person's file from the next.
  const file = present?.origin?.file && present.origin.name;
  const from =
    file && !file.toLowerCase().startsWith(`${session.name.toLowerCase()}.`) ? html`<bdi>${file}</bdi> · ` : nothing;
  const canTravel = !session.readonly && (past.length + future.length > 0 || session.tab === "grid");
  return html`<div class="header" part="header">
    <div class="name"><b dir="auto">${session.name || words.untitled}</b>
      <small>${from}${words.size(grid, present?.edited ?? false)}</small></div>
    ${canTravel ? html`<span class="pager">${step("back", past.length)}${step("forward", future.length)}</span>` : nothing}
    ${sheetChoice}
    <div class="row">
      ${session.readonly ? nothing : drawer("open")}${drawer("download")}${drawer("share")}
    </div>
  </div>`;
}

/** The tabs, moved between with the arrow keys, Home and End. */
export function tabList(session: Session): TemplateResult {
  const { tabs, tab: shown } = session;
  const show = (tab: Tab): void => {
    if (tab !== shown) session.setView(tab);
  };
  const key = (event: KeyboardEvent): void => {
    const now = tabs.indexOf(shown);
    const places = new Map([
      ["ArrowLeft", now - 1],
      ["ArrowRight", (now + 1) % tabs.length],
      ["Home", 0],
      ["End", -1],
    ]);
    const next = places.has(event.key) && !event.altKey && tabs.at(places.get(event.key) ?? 0);
    if (!next) return;
    event.preventDefault();
    show(next);
    session.host.renderRoot.querySelector<HTMLElement>(`#tab-${next}`)?.focus();
  };
  const item = (tab: Tab): TemplateResult => html`<button type="button" role="tab" id="tab-${tab}" part="tab"
    aria-selected=${tab === shown} aria-controls="panel" tabindex=${tab === shown ? 0 : -1} @click=${() => show(tab)}>${WORDS.tabs[tab]}</button>`;
  return html`<div class="tabs" part="tabs" role="tablist" aria-label=${words.views} @keydown=${key}>${tabs.map(item)}</div>`;
}
