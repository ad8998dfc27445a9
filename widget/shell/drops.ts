import { html, nothing } from "lit";
import { button, type Content } from "../parts/controls.js";
import { notice } from "../parts/notices.js";
import type { Session } from "../session.js";
import { isOwn } from "../state/model.js";
import { WORDS } from "../wording.js";
import type { Opener } from "./opener.js";

const words = WORDS.drop;

/** Files that are dropped anywhere. They take the place of an example, and the reader is asked about their own work. */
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
    if (session.readonly || event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return;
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
    const content = html`<p role="alert">${words.ask(
      files.map(({ name }) => name),
      isStudy,
    )}</p>
      <div class="row asking">${button(words.add, answer(true), { kind: "primary" })}${button(words.replace, answer(false))}
        ${button(WORDS.shell.cancel, answer(), { kind: "quiet" })}</div>`;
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
