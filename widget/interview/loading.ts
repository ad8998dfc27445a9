import { html, type TemplateResult } from "lit";
import { msg } from "../../core/text/message.js";
import type { Chunk } from "../engine/chunk.js";
import { button } from "../parts/controls.js";
import { notice, working } from "../parts/notices.js";
import { t } from "../parts/text.js";

/** What stands in the interview's place while a part of it is loading, or could not be loaded. */
export function loading<Value>(chunk: Chunk<Value>, refresh: () => void): TemplateResult {
  if (!chunk.error) return working();
  const retry = (): void => {
    chunk.forget();
    refresh();
  };
  const message = msg("The interview could not be loaded. Check your connection.");
  return notice("error", html`<p>${t(message)}</p>${button(msg("Try again"), retry)}`);
}
