// The ways to hand in the finished grid: the page's own address for that, the share sheet, a file and a link.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Grid } from "../../core/grid/grid.js";
import { LIMITS } from "../../core/grid/limits.js";
import { tidy } from "../../core/interview/attributes.js";
import { type Destination, destinationOf } from "../../core/interview/destination.js";
import { packGrid } from "../../core/links/data.js";
import { listed, sentences, type Text } from "../../core/text/message.js";
import { copyText } from "../output/clipboard.js";
import { saveFile } from "../output/save.js";
import { button, type Content, field, isSecondClick, onValue } from "../parts/controls.js";
import { selectAll } from "../parts/copier.js";
import { MARKUP, t } from "../parts/text.js";
import { siteAddress } from "../site-address.js";
import { INTERVIEW_WORDS } from "./wording.js";

const words = INTERVIEW_WORDS.done;

const LONGEST_CODE = 100;

export interface Handing {
  /** As it goes out, with the code as its name. */
  readonly grid: Grid;
  readonly code: string;
  readonly setCode: (code: string) => void;
  readonly returnTo: string | undefined;
  /** Whether whoever opens the link is to analyse the grid in their own browser. */
  readonly onDevice: boolean;
  /** What is left once names are hidden, if they are. */
  readonly preview: Content;
}

interface Outcome {
  readonly link: string;
  readonly status?: Text;
  readonly isUncopied?: boolean;
}

/** The grid with the code as its name. The topic then moves to its note. */
export function withCode(grid: Grid, typed: string): Grid {
  const code = tidy(typed);
  if (!code) return grid;
  const note = [grid.name, grid.note].filter(Boolean).join("\n");
  return { ...grid, name: code, ...(note && note.length <= LIMITS.noteLength && { note }) };
}

export class HandIn {
  readonly #refresh: () => void;
  /** What came of the last button. It is shown only while the link is the same. */
  #outcome?: Outcome;

  constructor(refresh: () => void) {
    this.#refresh = refresh;
  }

  forget(): void {
    this.#outcome = undefined;
  }

  render({ grid, code, setCode, returnTo, onDevice, preview }: Handing): TemplateResult {
    const link = `${siteAddress()}/#${onDevice ? "engine=browser&" : ""}data=${packGrid(grid)}`;
    const { status, isUncopied } = this.#outcome?.link === link ? this.#outcome : { status: "", isUncopied: false };
    const destination = returnTo ? destinationOf(returnTo, link, tidy(code)) : undefined;
    // Among several files a grid is named for its file, so the code is all of that name.
    const save = (): void =>
      saveFile(
        new Blob([JSON.stringify(grid)], { type: "application/json" }),
        grid.name,
        tidy(code) ? ".json" : "grid.json",
      );
    const canShare = !destination && "share" in navigator;
    const kind = destination ? "quiet" : undefined;
    const ways: Content = [
      canShare ? button(words.share, () => this.#share(link, grid.name), { kind: "primary", icon: "share" }) : nothing,
      button(words.download, save, { kind: kind ?? (canShare ? undefined : "primary"), icon: "download" }),
      button(words.copy, () => this.#copy(link, words.copied), { kind, icon: "copy" }),
    ];
    const input = html`<input id="code" dir="auto" autocomplete="off" maxlength=${LONGEST_CODE} aria-describedby="code-help" .value=${live(code)} @input=${onValue(setCode)}>`;
    return html`<p class="hand-in" tabindex="-1">${t(destination ? words.lastStep : words.handIn)}</p>
      ${field("code", [words.code, words.codeHelp], input)}${preview}
      ${destination && this.#send(destination, link)}
      <div class="row">${ways}</div><p class="outcome" role="status">${t(status)}</p>
      ${isUncopied ? field("link", [words.byHand], html`<input id="link" readonly .value=${link} @focus=${selectAll}>`) : nothing}`;
  }

  /** Says where the grid goes, above the one button that takes it there. */
  #send({ kind, address, receivers, hasLink, isLong }: Destination, link: string): TemplateResult {
    const where = kind === "mail" ? words.toMail(MARKUP) : hasLink ? words.toWeb(MARKUP) : words.toPaste(MARKUP);
    const sent = (event: MouseEvent): void => {
      if (isSecondClick(event)) event.preventDefault();
      else if (!hasLink) void this.#copy(link, words.pasteIt);
      else this.#settle({ link, status: kind === "mail" ? words.sendMail : words.sendForm });
    };
    return html`<p id="destination">${t(sentences(where, isLong && words.long), html`<b>${t(listed(receivers, "and", Infinity))}</b>`)}</p>
      <a class="chip primary send" part="button" href=${address} target=${kind === "web" ? "_blank" : nothing} rel="noreferrer"
        aria-describedby="destination" @click=${sent}>${t(words.send)}</a>`;
  }

  async #share(link: string, title: string): Promise<void> {
    try {
      await navigator.share({ title, url: link });
    } catch (error) {
      // A frame may not be allowed to share. Closing the sheet is no failure.
      if (!(error instanceof DOMException && error.name === "AbortError")) await this.#copy(link, words.copied);
    }
  }

  async #copy(link: string, status: Text): Promise<void> {
    this.#settle((await copyText({ text: link })) ? { link, status } : { link, isUncopied: true });
  }

  #settle(outcome: Outcome): void {
    this.#outcome = outcome;
    this.#refresh();
  }
}
