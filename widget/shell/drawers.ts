import type { Offer } from "../panels/panel.js";
import type { Content } from "../parts/controls.js";
import type { Session } from "../session.js";
import { addStyles } from "../styles/index.js";
import { Downloads } from "./downloads.js";
import styles from "./grid-list.css";
import { GridList } from "./grid-list.js";
import type { Opener } from "./opener.js";
import { Scope } from "./scope.js";
import { Share } from "./share.js";

/** The drawers that need an open grid. They load once one is on show. */
export class Drawers {
  readonly #session: Session;
  readonly #grids: GridList;
  readonly #scope: Scope;
  readonly #downloads: Downloads;
  readonly #share: Share;

  constructor(session: Session, opener: Opener) {
    addStyles(session.host, styles);
    this.#session = session;
    this.#grids = new GridList(session, opener);
    this.#scope = new Scope(session);
    this.#downloads = new Downloads(session, this.#scope);
    this.#share = new Share(session, this.#scope);
  }

  get busy(): boolean {
    return this.#downloads.busy;
  }

  /** The drawer that is open. `offer` is what the tab on show has to download. */
  render(offer: Offer): Content {
    const { drawer } = this.#session;
    if (drawer === "grids") return this.#grids.render();
    const content = drawer === "share" ? this.#share.render() : this.#downloads.render(offer, this.#share.pageLink);
    return [this.#scope.render(), content];
  }
}
