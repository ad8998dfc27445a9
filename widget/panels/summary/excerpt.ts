import { html, nothing } from "lit";
import type { Summary } from "../../../core/analysis/summary/result.js";
import { type SummaryParts, summaryParts } from "../../../core/analysis/summary/sentences.js";
import { msg, sentences } from "../../../core/text/message.js";
import { getJson } from "../../engine/call.js";
import type { Request } from "../../engine/request.js";
import { button, type Content } from "../../parts/controls.js";
import { t } from "../../parts/text.js";
import type { Session } from "../../session.js";

/** No excerpt is about cliques. With these options few are found, and a faulty threshold stops nothing. */
const WITHOUT_CLIQUES = {
  relation: "correlation",
  "min-matches": undefined,
  "min-correlation": "1",
  "min-clique-size": undefined,
};

/** The sentences of the summary that belong to one tab. */
export class Excerpt {
  readonly #session: Session;
  readonly #part: keyof SummaryParts;
  readonly #result: Request<Summary>;

  constructor(session: Session, part: "elements" | "divide") {
    [this.#session, this.#part] = [session, part];
    this.#result = session.request(getJson<Summary>);
  }

  /** `shaping` names the options of the view on show that would make its figure differ from what the sentences say. */
  render(shaping: readonly string[]): Content {
    const session = this.#session;
    const { value, busy } = this.#result.ask(session.call("summary", "json", { ...WITHOUT_CLIQUES, ideal: undefined }));
    if (!value) return nothing;
    const differs = shaping.some((name) => session.option(name) !== undefined);
    const caveat = differs && msg("That goes by the usual settings, so this figure may differ.");
    // A page that has chosen its tabs is not given another view.
    const whole = session.host.hasAttribute("views")
      ? nothing
      : html`<span class="offer screen-only">${button(msg("Whole summary"), () => session.show({ tab: "summary" }), { kind: "quiet" })}</span>`;
    return html`<p class="prose" aria-busy=${busy}>${t(sentences(...summaryParts(value)[this.#part], caveat))} ${whole}</p>`;
  }
}
