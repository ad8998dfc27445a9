import { html, type TemplateResult } from "lit";
import type { Warning } from "../../core/grid/errors.js";
import { getJson, given, type Query } from "../api/client.js";
import { type Content, field } from "../parts/controls.js";
import { Copier, selectAll } from "../parts/copier.js";
import { failedRequest, notice, warningNotices } from "../parts/notices.js";
import type { Request } from "../state/request.js";
import type { Session } from "../state/session.js";
import { WORDS } from "../wording.js";

/** The answer of `link.json`. */
interface Link {
  readonly data: string;
  readonly page: string;
  readonly embed: string;
  readonly image: string;
  readonly warnings: readonly Warning[];
}

const words = WORDS.share;

function tag(name: string, attributes: Query): string {
  const escaped = (text: string): string =>
    text.replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`).replaceAll("&#38;", "&amp;");
  return `<${name}${given(attributes)
    .map(([key, value]) => ` ${key}="${escaped(value)}"`)
    .join("")}>`;
}

/** The link, the element, the iframe and the image that show this grid with the present settings. */
export class Share {
  readonly #session: Session;
  readonly #copier: Copier;
  readonly #link: Request<Link>;

  constructor(session: Session) {
    this.#session = session;
    this.#copier = new Copier(session);
    this.#link = session.request(getJson<Link>);
  }

  render(): TemplateResult {
    const { api, name } = this.#session;
    const title = name || WORDS.shell.untitled;
    const fields = this.#withLink(({ data, page, embed, image, warnings }) => {
      const script = `${tag("script", { type: "module", src: `${api}/widget.js` })}</script>`;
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
        ${this.#snippet("element", `${script} ${tag("rep-grid", { ...this.#state, data })}</rep-grid>`)}
        ${this.#snippet("iframe", `${tag("iframe", frame)}</iframe>`)}
        ${this.#snippet("image", tag("img", { src: image, alt: `${title}: ${WORDS.tabs[this.#session.tab]}` }))}
      </div>${warningNotices(this.#session, warnings)}`;
    });
    return html`${notice("warning", html`<p>${words.privacy}</p>`)}${fields}`;
  }

  /** The link alone. */
  readonly pageLink = (): Content => this.#withLink(({ page }) => this.#snippet("page", page));

  /** The attributes that bring back what is on show. */
  get #state(): Query {
    const { settings, tab, tabs, readonly, fixedTheme } = this.#session;
    return {
      view: tab === "clusters" && settings.get("view") === "cluster" ? "cluster" : tab,
      views: settings.get("views") && tabs.join(" "),
      readonly: readonly ? "" : undefined,
      ...settings.chosen(),
      theme: fixedTheme,
    };
  }

  #withLink(show: (link: Link) => Content): TemplateResult {
    const session = this.#session;
    const { value, trouble, busy } = this.#link.ask(session.call("link", "json", this.#state));
    // A link to an earlier state must not be copied.
    return html`<div class="stack links" aria-busy=${busy} ?inert=${busy}>
      ${trouble && failedRequest(session, trouble)}${value && show(value)}${this.#copier.fallback()}
    </div>`;
  }

  #snippet(kind: keyof typeof words.kinds, text: string): TemplateResult {
    const [label, help, copy] = words.kinds[kind];
    const id = `share-${kind}`;
    const control = html`<div class="joined"><input id=${id} readonly aria-describedby="${id}-help" .value=${text} @focus=${selectAll}>${this.#copier.button(copy, () => text)}</div>`;
    return field(id, [label, help], control);
  }
}
