import { html, nothing, type TemplateResult } from "lit";
import type { Warning } from "../../core/grid/findings.js";
import { about } from "../../core/grid/place.js";
import { msg, sentences } from "../../core/text/message.js";
import type { Link as Addresses } from "../../core/views/link.js";
import { getJson, type Query } from "../engine/call.js";
import type { Request } from "../engine/request.js";
import { saveJson } from "../output/save.js";
import { elementSnippet, tag } from "../output/tag.js";
import { button, type Content, field } from "../parts/controls.js";
import { Copier, selectAll } from "../parts/copier.js";
import { failedRequest, notice, warningNotices } from "../parts/notices.js";
import { t } from "../parts/text.js";
import type { Session } from "../session.js";
import { TAB_NAMES, viewsOn } from "../state/tabs.js";
import { linkOptionsOf } from "../state/written.js";
import type { Scope } from "./scope.js";

type Link = Addresses & { readonly warnings: readonly Warning[] };

/** The label, the help and the copy button of each way to share. */
const SNIPPETS = {
  page: [msg("Link"), msg("Opens this grid with these settings."), msg("Copy link")],
  element: [msg("Element"), msg("For a page where you can add scripts."), msg("Copy element")],
  iframe: [msg("Frame"), msg("For a course page or blog that strips scripts."), msg("Copy frame")],
  image: [msg("Image"), msg("The figure alone, for anywhere else."), msg("Copy image tag")],
} as const;

/** A copy of the site on a static host says so in this file. If the site cannot be reached, its Worker may just be down. */
async function hasWorker(api: string): Promise<boolean> {
  const facts: { readonly worker?: boolean } | undefined = await fetch(`${api}/host.json`)
    .then((response) => response.json())
    .catch(() => undefined);
  return facts?.worker !== false;
}

/** The link, the element, the iframe and the image that show this grid with the present settings. */
export class Share {
  readonly #session: Session;
  readonly #copier: Copier;
  readonly #link: Request<Link>;
  readonly #scope: Scope;
  /** Whether the site has a Worker, which a frame and an image need. */
  readonly #hasWorker: Request<boolean>;

  constructor(session: Session, scope: Scope) {
    this.#session = session;
    this.#scope = scope;
    this.#hasWorker = session.request(() => hasWorker(session.engine.api));
    this.#copier = new Copier(session);
    this.#link = session.request(getJson<Link>);
  }

  render(): TemplateResult {
    const { engine, name, tab, language } = this.#session;
    const { api } = engine;
    const title = language.format(this.#scope.study?.name || name || msg("Untitled grid"));
    const alt = language.format(about(title, TAB_NAMES[tab]));
    const served = engine.place === "edge" || this.#hasWorker.ask({ engine, route: `${api}/host.json` }).value;
    const fields = this.#withLink(({ data, page, embed, image, warnings }) => {
      const frame = {
        src: embed,
        title,
        width: "100%",
        height: "800",
        frameborder: "0",
        loading: "lazy",
        allow: "fullscreen; clipboard-write",
      };
      return html`<div class="snippets">
        ${this.#snippet("page", page)}
        ${this.#snippet("element", elementSnippet(api, "rep-grid", { ...this.#state, data }))}
        ${served ? this.#snippet("iframe", `${tag("iframe", frame)}</iframe>`) : nothing}
        ${served ? this.#snippet("image", tag("img", { src: image, alt })) : nothing}
      </div>${warningNotices(this.#session, warnings)}`;
    });
    const privacy = sentences(
      msg(
        "Each of these holds the whole grid, so whoever has one has the data. Nothing is stored on the server, and a link cannot be taken back.",
      ),
      !this.#session.nameless && msg("Choose “Without names” for a grid about real people."),
    );
    return html`${notice("warning", html`<p>${t(privacy)}</p>`)}${fields}`;
  }

  /** The link alone. */
  readonly pageLink = (): Content => this.#withLink(({ page }) => this.#snippet("page", page));

  /** The attributes that bring back what is on show. */
  get #state(): Query {
    const session = this.#session;
    const { model, store, host, fixedTheme, engine, isStudy } = session;
    return {
      view: viewsOn(store.tab).find((view) => view === model.view.tab) ?? store.tab,
      views: host.getAttribute("views") ? store.tabs.join(" ") : undefined,
      readonly: host.hasAttribute("readonly") ? "" : undefined,
      engine: engine.mode === "browser" ? "browser" : undefined,
      ...linkOptionsOf(model, isStudy && this.#scope.study !== undefined),
      theme: fixedTheme,
    };
  }

  #withLink(show: (link: Link) => Content): TemplateResult {
    const session = this.#session;
    const { study, grids, waiting } = this.#scope;
    const { value, error, busy } = this.#link.ask(session.callWith(study, "link.json", this.#state));
    const tooLong = sentences(error?.problems[0]?.plain, msg("Send it as a file instead."));
    const asFile = html`<p>${t(tooLong)}</p>${button(msg("Download as a file"), () => saveJson(grids))}`;
    const errorNotice =
      error?.code === "link-too-long" ? notice("error", asFile) : error && failedRequest(session, error);
    // A link to an earlier state must not be copied.
    return html`<div class="stack links" aria-busy=${busy || waiting} ?inert=${busy || waiting}>
      ${errorNotice}${value && show(value)}${this.#copier.fallback()}
    </div>`;
  }

  #snippet(kind: keyof typeof SNIPPETS, text: string): TemplateResult {
    const [label, help, copy] = SNIPPETS[kind];
    const id = `share-${kind}`;
    const control = html`<div class="joined"><input id=${id} readonly aria-describedby="${id}-help" .value=${text} @focus=${selectAll}>${this.#copier.button(copy, () => text)}</div>`;
    const sends =
      kind === "iframe" || kind === "image"
        ? msg("Opening it sends the grid to the server.")
        : msg("The grid stays in the reader’s browser.");
    return field(id, [label, this.#session.engine.mode === "browser" ? sentences(help, sends) : help], control);
  }
}
