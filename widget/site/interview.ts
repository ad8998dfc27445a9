// The pages that hold an interview and that set one up.
import { DISPLAY_ATTRIBUTES, QUESTION_ATTRIBUTES, readSettings } from "../../core/interview/settings.js";
import type { Language } from "../../core/text/language.js";
import { msg, sentences } from "../../core/text/message.js";
import { copyText } from "../output/clipboard.js";
import { elementSnippet } from "../output/tag.js";
import { siteAddress } from "../site-address.js";
import { parametersOf } from "./address.js";

/** Gives the interview the attributes in the address. Only known names are copied, and `engine` is not, so the answers stay on the device. */
export function askFromAddress(element: Element): void {
  const apply = (): void => {
    const parameters = parametersOf(location);
    for (const name of [...QUESTION_ATTRIBUTES, ...DISPLAY_ATTRIBUTES]) {
      if (name !== "engine") element.setAttribute(name, parameters.get(name) ?? "");
    }
  };
  apply();
  addEventListener("hashchange", apply);
}

/** The filled fields of the form, as attributes. Each line of a list is an item. */
function attributesOf(form: HTMLFormElement): Record<string, string> {
  const joined = (text: string): string => (text.match(/\S.*/g) ?? []).map((line) => line.trim()).join(";");
  const entries = [...new FormData(form)].map(([name, value]) => [name, joined(String(value))]);
  return Object.fromEntries(entries.filter(([, value]) => value));
}

function show(form: HTMLFormElement, language: Language): void {
  const attributes = attributesOf(form);
  const { problems } = readSettings(attributes);
  for (const name of QUESTION_ATTRIBUTES) {
    const messages = problems.filter(({ where }) => where === name).map(({ message, plain = message }) => plain);
    document.getElementById(`${name}-problem`)?.replaceChildren(language.format(sentences(...messages)));
    document.getElementById(name)?.setAttribute("aria-invalid", String(messages.length > 0));
  }
  const link = `${siteAddress()}/interview/#${new URLSearchParams(attributes)}`;
  const texts = { link, snippet: elementSnippet(siteAddress(), "rep-grid-interview", attributes) };
  for (const [id, text] of Object.entries(texts))
    document.getElementById(id)?.replaceChildren(problems.length ? "" : text);
  document.getElementById("try")?.setAttribute("href", link);
  document.getElementById("results")?.toggleAttribute("inert", problems.length > 0);
  document.getElementById("copied")?.replaceChildren();
}

/** Keeps the link and the snippet in step with the form. */
export function setUpInterview(form: HTMLFormElement, language: Language): void {
  show(form, language);
  form.addEventListener("input", () => show(form, language));
  for (const button of document.querySelectorAll<HTMLElement>("[data-copies]")) {
    button.addEventListener("click", async () => {
      const text = document.getElementById(button.dataset.copies ?? "")?.textContent ?? "";
      const status = (await copyText({ text })) ? msg("Copied.") : msg("Select the text and copy it yourself.");
      document.getElementById("copied")?.replaceChildren(language.format(status));
    });
  }
}
