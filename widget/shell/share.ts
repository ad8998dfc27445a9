import { html, nothing, type TemplateResult } from "lit";
import type { Warning } from "../../core/grid/findings.js";
import type { Link as Addresses } from "../../core/views/link.js";
import { getJson, type Query } from "../engine/call.js";
import type { Request } from "../engine/request.js";
import { saveJson } from "../output/save.js";
import { elementSnippet, tag } from "../output/tag.js";
import { button, type Content, field } from "../parts/controls.js";
import { Copier, selectAll } from "../parts/copier.js";
import { failedRequest, notice, warningNotices } from "../parts/notices.js";
import type { Session } from "../session.js";
import { viewsOn } from "../state/tabs.js";
import { linkOptionsOf } from "../state/written.js";
import { WORDS } from "../wording.js";
import { DRAWER_WORDS } from "./drawer-wording.js";
import type { Scope } from "./scope.js";

type Link = Addresses & { readonly warnings: readonly Warning[] };

const words = DRAWER_WORDS.share;

/** A copy of the site on a static host says so in this file. If the site cannot be reached, its Worker may only be down. */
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
    const { engine, name } = this.#session;
    const { api } = engine;
    const title = this.#scope.study?.name || name || WORDS.shell.untitled;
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
        ${served ? this.#snippet("image", tag("img", { src: image, alt: `${title}: ${WORDS.tabs[this.#session.tab]}` })) : nothing}
      </div>${warningNotices(this.#session, warnings)}`;
    });
    return html`${notice("warning", html`<p>${words.privacy}</p>`)}${fields}`;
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
    const { value, trouble, busy } = this.#link.ask(session.callWith(study, "link.json", this.#state));
    const asFile = html`<p>${trouble?.problems[0]?.plain} ${words.tooLong}</p>${button(words.saveFile, () => saveJson(grids))}`;
    const failure =
      trouble?.code === "link-too-long" ? notice("error", asFile) : trouble && failedRequest(session, trouble);
    // A link to an earlier state must not be copied.
    return html`<div class="stack links" aria-busy=${busy || waiting} ?inert=${busy || waiting}>
      ${failure}${value && show(value)}${this.#copier.fallback()}
    </div>`;
  }

  #snippet(kind: keyof typeof words.kinds, text: string): TemplateResult {
    const [label, help, copy] = words.kinds[kind];
    const id = `share-${kind}`;
    const control = html`<div class="joined"><input id=${id} readonly aria-describedby="${id}-help" .value=${text} @focus=${selectAll}>${this.#copier.button(copy, () => text)}</div>`;
    const sends = kind === "iframe" || kind === "image" ? words.sent : words.kept;
    return field(id, [label, this.#session.engine.mode === "browser" ? `${help} ${sends}` : help], control);
  }
}
