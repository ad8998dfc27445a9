import { html, nothing, type TemplateResult } from "lit";
import type { Grid } from "../../core/grid/grid.js";
import { packGrid } from "../../core/links/data.js";
import { copyText } from "../output/clipboard.js";
import { saveFile } from "../output/save.js";
import { button, field, onValue } from "../parts/controls.js";
import { selectAll } from "../parts/copier.js";
import { t } from "../parts/text.js";
import { siteAddress } from "../site-address.js";
import type { Store } from "./store.js";
import { INTERVIEW_WORDS } from "./wording.js";

const words = INTERVIEW_WORDS.done;

/** The finished grid as a file or a link. */
export class HandIn {
  readonly #refresh: () => void;
  /** The link that was asked for, and whether the page let it be copied. */
  #link?: { readonly address: string; readonly copied: boolean };

  constructor(refresh: () => void) {
    this.#refresh = refresh;
  }

  /** With `onDevice`, whoever opens the link analyses the grid in their own browser. */
  render(store: Store, grid: Grid, onDevice: boolean): TemplateResult {
    const save = (): void =>
      saveFile(
        new Blob([JSON.stringify(grid)], { type: "application/json" }),
        `${store.code} ${grid.name}`,
        "grid.json",
      );
    const copy = async (): Promise<void> => {
      const address = `${siteAddress()}/#${onDevice ? "engine=browser&" : ""}data=${packGrid(grid)}`;
      this.#link = { address, copied: await copyText({ text: address }) };
      this.#refresh();
    };
    const type = onValue((code) => {
      store.code = code;
    });
    const link = this.#link;
    return html`<p class="hand-in" tabindex="-1">${t(words.handIn)}</p>
      ${field("code", [words.code, words.codeHelp], html`<input id="code" autocomplete="off" aria-describedby="code-help" .value=${store.code} @input=${type}>`)}
      <div class="row">${button(words.download, save, { kind: "primary", icon: "download" })}${button(words.copy, copy, { icon: "copy" })}
        <small role="status">${link?.copied ? t(words.copied) : nothing}</small></div>
      ${link && !link.copied ? field("link", [words.byHand], html`<input id="link" readonly .value=${link.address} @focus=${selectAll}>`) : nothing}`;
  }
}
