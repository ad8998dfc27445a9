// The end of the interview: the results, whose edits go back into the answers, and the grid as it is handed in.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Grid } from "../../core/grid/grid.js";
import type { Worked } from "../../core/interview/corrections.js";
import { linesOf } from "../../core/interview/interview.js";
import type { Settings } from "../../core/interview/settings.js";
import { Chunk } from "../engine/chunk.js";
import type { RepGridChangeDetail } from "../events.js";
import { loadChunk } from "../load-chunk.js";
import type { Content } from "../parts/controls.js";
import { namesPreview, withWord } from "../parts/names-preview.js";
import type { Host, Session } from "../session.js";
import { HandIn, withCode } from "./hand-in.js";
import type { Store } from "./store.js";
import type { Nameless } from "./without-names.js";
import { INTERVIEW_WORDS } from "./wording.js";

/** The results are of this grid alone, as the page designed it. With names hidden, nothing that has them is given out. */
const OMITTED: Readonly<Record<"always" | "nameless", Session["omitted"]>> = {
  always: ["open", "design"],
  nameless: ["open", "design", "download", "share"],
};

export function engineOf({ interview }: Store, page: Settings): Settings["engine"] {
  return interview.settings.brief.hideNames ? "browser" : page.engine;
}

export class Ending {
  readonly #host: Host;
  /** Makes a change in the store, and tells the page. */
  readonly #change: (act: () => void) => void;
  readonly #handIn = new HandIn(() => this.#host.requestUpdate());
  /** The grid that the results were opened with, and what their edits have made of it. */
  #shown?: { readonly first: Grid; latest: Worked };
  /** The code that hides names. */
  readonly mask = new Chunk(
    () => loadChunk(() => import("./without-names.js")),
    () => this.#host.requestUpdate(),
  );

  constructor(host: Host, change: (act: () => void) => void) {
    [this.#host, this.#change] = [host, change];
  }

  forget(): void {
    this.#shown = undefined;
    this.#handIn.forget();
  }

  /** The grid for the page, its form, the file and the link. If names are to be hidden there is none until they are. */
  outgoing(store: Store): Grid | undefined {
    const grid = store.interview.settings.brief.hideNames ? this.#nameless(store)?.grid : store.grid;
    return grid && withCode(grid, store.typed("code"));
  }

  /** What will be handed in, if that is not the grid as the person sees it. */
  preview(store: Store): Content {
    const nameless = store.interview.settings.brief.hideNames && this.#nameless(store);
    if (!nameless) return nothing;
    const text = store.typed("words");
    const type = (typed: string): void => this.#change(() => store.type("words", typed));
    const words = { typing: { text, type, commit: type }, add: (word: string) => type(withWord(text, word)) };
    return namesPreview(nameless.preview, words, INTERVIEW_WORDS.done.noNotes);
  }

  handIn(store: Store, page: Settings): Content {
    const grid = this.outgoing(store);
    if (!grid) return nothing;
    return this.#handIn.render({
      grid,
      code: store.typed("code"),
      setCode: (code) => this.#change(() => store.type("code", code)),
      returnTo: store.interview.settings.brief.returnTo,
      onDevice: engineOf(store, page) === "browser",
      preview: this.preview(store),
    });
  }

  /** The summary, with the whole analysis behind it. */
  results(store: Store, page: Settings): TemplateResult | undefined {
    const { grid, interview } = store;
    if (!grid || !page.showResults) return undefined;
    this.#shown ??= { first: grid, latest: { ...linesOf(interview), grid } };
    const shown = this.#shown;
    const take = ({ detail: { changed, grid: edited } }: CustomEvent<RepGridChangeDetail>): void => {
      // A field that is removed with the results fires one last event.
      if (changed === "view" || !edited || shown !== this.#shown) return;
      this.#change(() => {
        shown.latest = store.correct(shown.latest, edited);
      });
    };
    const omitted = OMITTED[interview.settings.brief.hideNames ? "nameless" : "always"];
    // Lit sets an object again at every render, which would put the first grid in the place of the edited one.
    return html`<rep-grid view="summary" voice="you" loading="eager" engine=${engineOf(store, page) ?? nothing} theme=${page.theme ?? nothing}
      .language=${this.#host.language} .omitted=${guard([omitted], () => omitted)} .grid=${guard([shown], () => shown.first)} @rep-grid-change=${take}></rep-grid>`;
  }

  #nameless(store: Store): Nameless | undefined {
    const { grid, interview } = store;
    return grid && this.mask.value?.withoutNames(grid, interview, store.typed("words"), this.#host.language);
  }
}
