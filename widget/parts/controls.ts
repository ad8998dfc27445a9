import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Text } from "../../core/text/message.js";
import { type IconName, icon } from "./icons.js";
import { t } from "./text.js";

/** What a template may hold. */
export type Content = TemplateResult | string | undefined | typeof nothing | readonly Content[];

/** A control's name and its line of help. */
export type Caption = readonly [label: Text, help?: Text, ...more: unknown[]];

/** A value and its label. */
export type Choice = readonly [value: string, label: Text];

interface ButtonLook {
  readonly icon?: IconName;
  /** `bare` shows only the icon; `quiet` has no border. */
  readonly kind?: "primary" | "quiet" | "bare";
  /** It stays focusable, so that the keyboard's place is not lost when it runs out of things to do. */
  readonly disabled?: boolean;
  readonly expanded?: boolean;
}

/** A text field's content, and where its typing goes. */
export interface Typing {
  readonly text: string;
  /** Called at each key. */
  type(text: string): void;
  /** Called at Enter, and when the field is left. */
  commit(text: string): void;
}

const DOUBLE_TAP_MS = 400;

/** How far apart the two taps of a double tap can land, in pixels. */
const DOUBLE_TAP_REACH = 30;

let lastClick: { readonly event: MouseEvent; readonly isSecond: boolean } | undefined;

/** Whether a click is the second half of a double click or tap. */
export function isSecondClick(event: MouseEvent): boolean {
  if (lastClick?.event === event) return lastClick.isSecond;
  const [{ detail, timeStamp, clientX, clientY }, last] = [event, lastClick?.event];
  // A phone may count each tap as a first click.
  const isSecondTap =
    !!last &&
    detail > 0 &&
    timeStamp - last.timeStamp < DOUBLE_TAP_MS &&
    Math.hypot(clientX - last.clientX, clientY - last.clientY) < DOUBLE_TAP_REACH &&
    matchMedia("(pointer: coarse)").matches;
  lastClick = { event, isSecond: detail > 1 || isSecondTap };
  return lastClick.isSecond;
}

/** A listener that ignores the second half of a double click or tap, which would hit the button that moved into this place. */
export function once(act: (event: MouseEvent) => unknown): (event: MouseEvent) => void {
  return (event) => {
    if (!isSecondClick(event)) act(event);
  };
}

/** Whether a key belongs to an input method. Safari says that of the Enter which confirms a word only by its key code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

export function button(label: Text, act: (event: MouseEvent) => unknown, look: ButtonLook = {}): TemplateResult {
  const bare = look.kind === "bare";
  const givesWay = look.icon === "close" || look.icon === "up" || look.icon === "down";
  return html`<button type="button" part="button" class=${look.kind ?? nothing} title=${bare ? t(label) : nothing}
    aria-disabled=${look.disabled || nothing} aria-expanded=${look.expanded ?? nothing}
    @click=${look.disabled ? nothing : givesWay ? once(act) : act}
  >${look.icon && icon(look.icon)}<span class=${bare ? "unseen" : nothing}>${t(label)}</span></button>`;
}

/** A listener that passes on the value of a list or a field. */
export function onValue(take: (value: string) => void): (event: Event) => void {
  return ({ target }) => {
    if (target && "value" in target) take(String(target.value));
  };
}

/** A control with the `id` given, under its label and over its help. */
export function field(id: string, [label, help]: Caption, control: Content): TemplateResult {
  return html`<div class="field"><label for=${id}>${t(label)}</label>${control}<small id="${id}-help">${t(help)}</small></div>`;
}

export function choiceList(choices: readonly Choice[], value: string): TemplateResult[] {
  return choices.map(
    ([word, label]) => html`<option value=${word} .selected=${live(word === value)}>${t(label)}</option>`,
  );
}

export function select(
  id: string,
  caption: Caption,
  choices: readonly Choice[],
  value: string,
  take: (value: string) => void,
): TemplateResult {
  // A page may have set a value that the list does not offer, and the list must not pretend otherwise.
  const all: readonly Choice[] = choices.some(([word]) => word === value) ? choices : [...choices, [value, value]];
  const list = choiceList(all, value);
  return field(
    id,
    caption,
    html`<select id=${id} aria-describedby="${id}-help" @change=${onValue(take)}>${list}</select>`,
  );
}

/** The listener for the `input` and `change` of a field, and for its `blur` if something waits for that. Its value is `live(typing.text)`. */
export function onTyping(typing: Typing): (event: Event) => void {
  return (event) =>
    onValue((text) => {
      if (event.type === "input" || (event.type === "change" && text !== typing.text)) typing.type(text);
      if (event.type !== "input") typing.commit(text);
    })(event);
}

export function textField(id: string, caption: Caption, typing: Typing, most?: number): TemplateResult {
  const listen = onTyping(typing);
  const input = html`<input id=${id} aria-describedby="${id}-help" autocomplete="off" maxlength=${most ?? nothing}
    .value=${live(typing.text)} @input=${listen} @change=${listen}>`;
  return field(id, caption, input);
}

export function checkbox(
  id: string,
  [label, help]: Caption,
  checked: boolean,
  take: (on: boolean) => void,
): TemplateResult {
  return html`<div class="field check"><label><input type="checkbox" id=${id} aria-describedby="${id}-help"
    .checked=${live(checked)} @change=${() => take(!checked)}>${t(label)}</label><small id="${id}-help">${t(help)}</small></div>`;
}

/** Any number of a few choices. */
export function chips(
  [label, help]: Caption,
  choices: readonly Choice[],
  chosen: readonly string[],
  take: (chosen: readonly string[]) => void,
): TemplateResult {
  const chip = ([word, text]: Choice): TemplateResult => {
    const on = chosen.includes(word);
    const toggle = (): void => take(on ? chosen.filter((other) => other !== word) : [...chosen, word]);
    return html`<label class="chip"><input type="checkbox" .checked=${live(on)} @change=${toggle}>${t(text)}</label>`;
  };
  return html`<fieldset class="field wide"><legend>${t(label)}</legend><div class="row">${choices.map(chip)}</div><small>${t(help)}</small></fieldset>`;
}
