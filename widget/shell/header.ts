import { html, nothing, type TemplateResult } from "lit";
import type { Grid } from "../../core/grid/grid.js";
import { numberedGrid } from "../../core/grid/unnamed.js";
import { type Message, msg } from "../../core/text/message.js";
import { nameFrom } from "../opening/names.js";
import { button, type Choice, type Content, choiceList, onValue } from "../parts/controls.js";
import { t } from "../parts/text.js";
import type { Drawer, Session } from "../session.js";
import { isStudyTab, TAB_NAMES, type Tab } from "../state/tabs.js";

export const DRAWER_NAMES: Readonly<Record<Drawer, Message>> = {
  open: msg("Open"),
  download: msg("Download"),
  share: msg("Share"),
  grids: msg("Grids"),
};

function sizeOf({ constructs, elements, scale: { min, max } }: Grid, edited: boolean): Message {
  return msg(
    "{constructs, plural, one {# construct} other {# constructs}} · {elements, plural, one {# element} other {# elements}} · rated {min} to {max}{edited, select, true { · edited} other {}}",
    { constructs: constructs.length, elements: elements.length, min, max, edited },
  );
}

/** The grid's name and size, and what can be done with it as a whole. */
export function header(session: Session, grid: Grid, sheetChoice: Content): TemplateResult {
  const { past, future, document, reading } = session.model;
  const step = (way: "back" | "forward", label: Message, steps: number): TemplateResult =>
    button(label, () => session.travel(way), { icon: way, kind: "bare", disabled: steps === 0 });
  const drawer = (name: Drawer): Content =>
    session.omitted.includes(name)
      ? nothing
      : button(DRAWER_NAMES[name], () => session.toggle(name), { icon: name, expanded: session.drawer === name });
  const { study, isStudy, readonly, tab } = session;
  // A grid may be named after its sheet, which does not tell one person's file from the next.
  const { origin } = reading[0] ?? {};
  const file = !isStudy && !session.nameless && origin?.files && origin.name;
  const from =
    file && nameFrom(file).toLowerCase() !== session.name.toLowerCase() ? html`<bdi>${file}</bdi> · ` : nothing;
  const canTravel = !readonly && (past.length + future.length > 0 || tab === "grid");
  const [name, size] =
    study && isStudyTab(tab)
      ? [
          study.name || msg("Untitled study"),
          msg("{count, plural, one {# grid} other {# grids}}", { count: study.grids.length }),
        ]
      : [session.name || msg("Untitled grid"), sizeOf(grid, document?.changed === "grids")];
  const place = session.engine.place === "edge" ? msg("analysed on the server") : msg("analysed on this device");
  return html`<div class="header" part="header">
    <div class="name"><b dir="auto">${t(name)}</b>
      <small>${from}${t(size)} <span class="screen-only">· ${t(place)}</span></small></div>
    ${canTravel ? html`<span class="pager">${step("back", msg("Undo"), past.length)}${step("forward", msg("Redo"), future.length)}</span>` : nothing}
    ${isStudy ? html`<div class="row">${tab === "study" ? nothing : gridChoice(session)}${readonly ? nothing : drawer("grids")}</div>` : sheetChoice}
    <div class="row">${readonly ? nothing : drawer("open")}${drawer("download")}${drawer("share")}</div>
  </div>`;
}

/** The list that picks the grid which the tabs show. */
function gridChoice(session: Session): TemplateResult {
  const choices = session.study?.grids.map(({ name }, i): Choice => [`${i}`, name || numberedGrid(i + 1)]);
  const pick = onValue((index) => session.show({ grid: session.ids[Number(index)] }));
  const label = t(msg("Grid on show"));
  return html`<select id="shown" aria-label=${label} title=${label} @change=${pick}>${choiceList(choices ?? [], `${session.ids.indexOf(session.shown)}`)}</select>`;
}

/** The tabs. The arrow keys, Home and End move between them. */
export function tabList(session: Session): TemplateResult {
  const { tabs, tab: shown } = session.store;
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
    session.showTab(next);
    session.host.renderRoot.querySelector<HTMLElement>(`#tab-${next}`)?.focus();
  };
  const item = (tab: Tab): TemplateResult => html`<button type="button" role="tab" id="tab-${tab}" part="tab"
    aria-selected=${tab === shown} aria-controls="panel" tabindex=${tab === shown ? 0 : -1} @click=${() => session.showTab(tab)}>${t(TAB_NAMES[tab])}</button>`;
  return html`<div class="tabs" part="tabs" role="tablist" aria-label=${t(msg("Views of the grid"))} @keydown=${key}>${tabs.map(item)}</div>`;
}
