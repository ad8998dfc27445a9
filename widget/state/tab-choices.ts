import type { Query } from "../engine/call.js";
import type { Settings } from "./settings.js";
import { type Tab, viewsOn } from "./tabs.js";

/** The attributes `view` and `figure` serve every tab, so what they said on each is kept here for the reader's return. */
export class TabChoices {
  readonly #settings: Settings;
  readonly #kept = new Map<Tab, Query>();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** The changes of attributes that lead from one tab to another. */
  move(from: Tab, to: Tab): Query {
    const settings = this.#settings;
    const views = viewsOn(from);
    const figure = views.map((view) => settings.forView(view).figure).find(Boolean);
    this.#kept.set(from, { view: views.find((view) => view === settings.get("view")) ?? from, figure });
    // A figure that the page chose for a tab which has not been shown yet stays for it.
    return this.#kept.get(to) ?? { view: to, ...(figure && { figure: undefined }) };
  }
}
