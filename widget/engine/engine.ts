import type { ReactiveElement } from "lit";
import { loadChunk } from "../load-chunk.js";
import { siteAddress } from "../site-address.js";
import type { Call, Reply } from "./call.js";
import { askEdge } from "./edge.js";
import { errorOf, isAboutInput } from "./errors.js";

export type Mode = "auto" | "edge" | "browser";

/** How long the edge may take before the browser starts on the same work. */
const PATIENCE_MS = 6000;

/** The APIs that have failed on this page. The browser's engine is as quick once it is loaded, so they are not tried again. */
const failed = new Set<string>();

const loadBrowser = (): Promise<typeof import("./browser.js")> => loadChunk(() => import("./browser.js"));

/** Decides, call by call, whether an element's work is done at the edge or in the browser. */
export class Engine {
  readonly #host: ReactiveElement;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  /** A mistyped value counts as `browser`, so that a mistake never sends a grid away. */
  get mode(): Mode {
    const word = this.#host.getAttribute("engine")?.trim().toLowerCase() || "auto";
    return word === "auto" || word === "edge" ? word : "browser";
  }

  /** The address that `/v1/` is under, and that links point at. */
  get api(): string {
    const named = this.#host.getAttribute("api");
    return (named ? new URL(named, document.baseURI).href : siteAddress()).replace(/\/+$/, "");
  }

  /** Where the next call will be answered. */
  get place(): "edge" | "browser" {
    return this.mode === "auto" ? (failed.has(this.api) ? "browser" : "edge") : this.mode;
  }

  ask(call: Call): Promise<Reply> {
    if (this.mode === "edge") return askEdge(this.api, call);
    return this.place === "browser" ? this.#askBrowser(call) : this.#askEither(call);
  }

  /** For work that must not wait for the server. It goes there only if the browser's engine cannot be loaded. */
  readonly local: Call["engine"] = {
    ask: (call) =>
      this.#askBrowser(call).catch((error) =>
        errorOf(error).code === "piece-failed" && this.mode !== "browser" ? this.ask(call) : Promise.reject(error),
      ),
  };

  /** Loads the browser's engine while there is a connection, so that work can go on without one. */
  prepare(): void {
    if (this.mode === "edge") return;
    loadBrowser()
      .then(({ loadEngine }) => loadEngine())
      .then(({ loadRest }) => loadChunk(loadRest))
      .catch(errorOf);
  }

  async #askBrowser(call: Call): Promise<Reply> {
    const { api } = this;
    try {
      return await (await loadBrowser()).askBrowser(call, api, this.#host.renderRoot);
    } catch (error) {
      // If neither engine is available, a retry starts at the edge again.
      if (errorOf(error).code === "piece-failed") failed.delete(api);
      throw error;
    }
  }

  async #askEither(call: Call): Promise<Reply> {
    const { api } = this;
    const edge = askEdge(api, call);
    let timer = 0;
    const late = new Promise<undefined>((resolve) => {
      timer = window.setTimeout(resolve, PATIENCE_MS);
    });
    const first = await Promise.race([edge.catch(errorOf), late]).finally(() => clearTimeout(timer));
    if (call.signal?.aborted || (first && ("body" in first || isAboutInput(first)))) return edge;
    failed.add(api);
    // If the browser's engine cannot be loaded either, the edge's late answer or its error stands.
    return this.#askBrowser(call).catch((error) =>
      errorOf(error).code === "piece-failed" ? edge : Promise.reject(error),
    );
  }
}
