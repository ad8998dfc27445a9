import { html, nothing } from "lit";
import { type Message, msg } from "../../core/text/message.js";
import { button, type Content } from "../parts/controls.js";
import { notice } from "../parts/notices.js";
import { t } from "../parts/text.js";
import type { Session } from "../session.js";
import { isOwn } from "../state/model.js";
import type { Opener } from "./opener.js";

function addOrReplace(files: readonly File[], isStudy: boolean): Message {
  const [count, name = ""] = [files.length, files[0]?.name];
  return isStudy
    ? msg("Add {count, plural, =1 {“{name}”} other {these {count} files}} to your open grids, or replace them?", {
        count,
        name,
      })
    : msg("Add {count, plural, =1 {“{name}”} other {these {count} files}} to your open grid, or replace it?", {
        count,
        name,
      });
}

/** Handles files that are dropped anywhere. They replace an example at once, but the reader's own work only after a question. */
export class Drops {
  /** Whether a file is being held over the element. */
  hovering = false;
  readonly #session: Session;
  readonly #opener: Opener;
  /** The files that the reader is being asked about. */
  #waiting: readonly File[] = [];

  constructor(session: Session, opener: Opener) {
    [this.#session, this.#opener] = [session, opener];
  }

  drag(event: DragEvent): void {
    const session = this.#session;
    if (!session.canOpen || event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const hovering = event.type === "dragover";
    if (hovering !== this.hovering) session.refresh();
    this.hovering = hovering;
    if (event.type === "drop") void this.#take([...event.dataTransfer.files]);
  }

  question(): Content {
    const [files, { readonly, isStudy }] = [this.#waiting, this.#session];
    if (files.length === 0 || readonly) return nothing;
    const answer = (adding?: boolean) => (): void => {
      this.#waiting = [];
      this.#session.refresh();
      if (adding !== undefined) this.#opener.openFiles(files, adding);
    };
    const content = html`<p role="alert">${t(addOrReplace(files, isStudy))}</p>
      <div class="row asking">${button(msg("Add"), answer(true), { kind: "primary" })}${button(msg("Replace"), answer(false))}
        ${button(msg("Cancel"), answer(), { kind: "quiet" })}</div>`;
    return notice("info", content);
  }

  async #take(files: readonly File[]): Promise<void> {
    const session = this.#session;
    const asks = isOwn(session.store.committed);
    this.#waiting = asks ? files : [];
    if (!asks) this.#opener.openFiles(files, false);
    session.refresh();
    await session.reveal(asks ? ".asking" : ".header, .opener");
    session.host.renderRoot.querySelector<HTMLElement>(".asking button")?.focus();
  }
}
