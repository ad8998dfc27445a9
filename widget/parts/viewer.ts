import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { msg } from "../../core/text/message.js";
import type { Drawing } from "../engine/call.js";
import type { Request } from "../engine/request.js";
import type { Session } from "../session.js";
import { button } from "./controls.js";
import { failedRequest, working } from "./notices.js";
import { t } from "./text.js";

const STEP = 1.5;
const MAX_ZOOM = 20;

/** A figure that can be zoomed, dragged and shown full screen. The plain wheel is left to the page. */
export class Viewer {
  readonly #session: Session;
  /** The frame that was zoomed or enlarged. */
  #frame?: HTMLElement | null;
  #zoom = 1;
  /** The size at which the whole figure fitted. Zooming multiplies the width and keeps the height. */
  #fitted = { width: 0, height: 0 };
  #full = false;
  #dragged = 0;

  constructor(session: Session) {
    this.#session = session;
  }

  render({ value, error, busy }: Request<Drawing>): TemplateResult {
    // A frame that was taken off the page has left full screen, and its width may have changed since.
    if (!this.#frame?.isConnected) [this.#zoom, this.#full] = [1, false];
    if (error) return html`<div class="stage">${failedRequest(this.#session, error)}</div>`;
    const [zoom, full] = [this.#zoom, this.#full];
    const [, across = 0, down = 0] = /viewBox="0 0 (\S+) ([^"]+)/.exec(value?.svg ?? "") ?? [];
    const sizes = `--across:${across}px;--down:${down}px;--width:${this.#fitted.width * zoom}px;--height:${this.#fitted.height}px`;
    return html`<div class="stage" .style=${sizes} ?data-full=${full}>
      <div class="figure" part="figure" ?data-zoomed=${zoom > 1} @fullscreenchange=${this.#followScreen} @toggle=${this.#followScreen}>
        <div class="zoom">
          ${button(msg("Zoom out"), () => this.#zoomTo(zoom / STEP), { icon: "minus", kind: "bare", disabled: zoom === 1 })}
          ${button(msg("Zoom in"), () => this.#zoomTo(zoom * STEP), { icon: "plus", kind: "bare", disabled: zoom === MAX_ZOOM })}
          ${button(full ? msg("Leave full screen") : msg("Full screen"), this.#toggleScreen, { icon: full ? "close" : "expand", kind: "bare" })}
        </div>
        <div class="port" role="group" aria-label=${t(msg("Figure"))} tabindex=${zoom > 1 ? 0 : nothing} aria-busy=${busy}
          @wheel=${this.#wheel} @pointerdown=${this.#grab} @pointermove=${this.#drag} @click=${this.#click}
        >${value ? unsafeHTML(value.svg) : working()}</div>
      </div>
    </div>`;
  }

  get #port(): HTMLElement | null {
    return this.#session.host.renderRoot.querySelector(".port");
  }

  /** Zooms about a point of the window, or about the middle of what is shown. */
  async #zoomTo(wanted: number, about?: MouseEvent): Promise<void> {
    const port = this.#port;
    const picture = port?.querySelector("svg");
    if (!port || !picture) return;
    const [before, box] = [picture.getBoundingClientRect(), port.getBoundingClientRect()];
    if (this.#zoom === 1) {
      const { width, height } = picture.viewBox.baseVal;
      const fitted = Math.min(before.width, (before.height * width) / height);
      this.#fitted = { width: fitted, height: this.#full ? this.#fitted.height : box.height };
    }
    const [x, y] = [about?.clientX ?? box.x + box.width / 2, about?.clientY ?? box.y + box.height / 2];
    this.#show(wanted < 1.01 ? 1 : Math.min(wanted, MAX_ZOOM), this.#full);
    await this.#session.host.updateComplete;
    const after = picture.getBoundingClientRect();
    port.scrollBy(
      after.x + ((x - before.x) / before.width) * after.width - x,
      after.y + ((y - before.y) / before.height) * after.height - y,
    );
  }

  /** A pinch on a touchpad arrives as a wheel with Ctrl. */
  readonly #wheel = {
    passive: false,
    handleEvent: (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      void this.#zoomTo(this.#zoom * Math.exp(-Math.max(-40, Math.min(40, event.deltaY)) / 100), event);
    },
  };

  readonly #grab = (): void => {
    this.#dragged = 0;
  };

  readonly #drag = ({ buttons, pointerType, movementX, movementY }: PointerEvent): void => {
    if (buttons !== 1 || pointerType !== "mouse" || this.#zoom === 1) return;
    this.#dragged += Math.hypot(movementX, movementY);
    this.#port?.scrollBy(-movementX, -movementY);
  };

  /** The end of a drag is not a click on the mark under it. */
  readonly #click = (event: Event): void => {
    if (this.#dragged > 4) event.stopPropagation();
  };

  /** Where full screen is forbidden or missing, as in a sandbox or on an iPhone, the figure fills the window. */
  readonly #toggleScreen = async (): Promise<void> => {
    const port = this.#port;
    const frame = port?.parentElement;
    if (!port || !frame) return;
    if (frame.popover) return frame.hidePopover();
    if (this.#full) return document.exitFullscreen();
    this.#fitted = { width: 0, height: frame.offsetHeight };
    this.#show(1, true);
    try {
      await frame.requestFullscreen();
    } catch {
      frame.popover = "auto";
      frame.showPopover();
    }
  };

  readonly #followScreen = (): void => {
    const frame = this.#frame;
    if (!frame || frame.matches(frame.popover ? ":popover-open" : ":fullscreen")) return;
    frame.popover = null;
    this.#show(1, false);
  };

  #show(zoom: number, full: boolean): void {
    [this.#frame, this.#zoom, this.#full] = [this.#port?.parentElement, zoom, full];
    this.#session.refresh();
  }
}
