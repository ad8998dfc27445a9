// The script of the page that sets up an interview. That page's address holds the settings, so Back, a reload and a bookmark keep them.
import { ATTRIBUTES } from "../../core/interview/attributes.js";
import { destinationOf } from "../../core/interview/destination.js";
import { readSettings, type Settings } from "../../core/interview/settings.js";
import { ENGLISH, type Language } from "../../core/text/language.js";
import { listed, type Message, msg, sentences, type Text, verbatim } from "../../core/text/message.js";
import { copyText } from "../output/clipboard.js";
import { saveFile } from "../output/save.js";
import { elementSnippet } from "../output/tag.js";
import { siteAddress } from "../site-address.js";
import { parametersOf } from "./address.js";
import { MOST_BYTES, qrCode } from "./qr-code.js";
import { attributesOf, controlsOf, fill, formProblems, listRoles } from "./setup-form.js";

/** Past this many characters a QR code has more than 100 squares a side. */
const EASILY_SCANNED = 900;

/** Safari allows only so many changes of the address in a row. */
const ADDRESS_DELAY_MS = 400;

function byId(id: string): HTMLElement | null {
  return document.getElementById(id);
}

/** What each person will be asked to do, and where their grid goes. */
function outline({ constructCount, constructs, brief }: Settings): Message {
  const destination = brief.returnTo ? destinationOf(brief.returnTo) : undefined;
  const receivers = listed(destination?.receivers ?? []);
  return sentences(
    msg(
      "{own, plural, =0 {Each person makes no construct of their own} one {Each person makes # construct of their own} other {Each person makes # constructs of their own}}{given, plural, =0 {} other {, and rates # of yours}}.",
      { own: constructCount - constructs.length, given: constructs.length },
    ),
    !destination
      ? msg("At the end they get a file and a link, so tell them where to hand those in.")
      : destination.hasLink
        ? msg("One button hands the grid in to {receivers}.", { receivers })
        : msg("The address has no {link} in it, so the button copies the grid’s link for pasting at {receivers}.", {
            link: verbatim("{link}"),
            receivers,
          }),
  );
}

class Setup {
  readonly #form: HTMLFormElement;
  readonly #language: Language;
  /** The attributes of an opened link that have no field. */
  #others: Record<string, string> = {};
  #timer = 0;

  constructor(form: HTMLFormElement, language: Language) {
    [this.#form, this.#language] = [form, language];
  }

  get #attributes(): Record<string, string> {
    return { ...attributesOf(this.#form), ...this.#others };
  }

  say(id: string, text: Text): void {
    byId(id)?.replaceChildren(this.#language.format(text));
  }

  open(parameters: ReadonlyMap<string, string>): void {
    const [attributes, theme] = [Object.fromEntries(parameters), parameters.get("theme")];
    this.#others = theme ? { theme } : {};
    fill(this.#form, attributes);
    this.show();
  }

  /** Brings the messages, the link, its code and the snippet into line with the form. */
  show(): void {
    const form = this.#form;
    listRoles(form);
    const attributes = this.#attributes;
    const [{ settings, problems }, ofForm] = [readSettings(attributes), formProblems(form)];
    for (const control of controlsOf(form)) {
      const own = [ofForm, problems].map((list) => list.filter(({ where }) => where === control.name));
      const messages = own.find(({ length }) => length > 0)?.map(({ message, plain = message }) => plain) ?? [];
      this.say(`${control.name}-problem`, sentences(...messages));
      control.setAttribute("aria-invalid", String(messages.length > 0));
      if (messages.length > 0) control.closest("details")?.setAttribute("open", "");
    }
    const usual = readSettings({ ...attributes, "construct-count": "" }).settings.constructCount;
    byId("construct-count")?.setAttribute("placeholder", `${usual}`);

    const isSound = problems.length + ofForm.length === 0;
    const written = new URLSearchParams(attributes).toString();
    const link = isSound ? `${siteAddress()}/interview/#${written}` : "";
    const snippet = isSound ? elementSnippet(siteAddress(), "rep-grid-interview", attributes) : "";
    for (const [id, text] of Object.entries({ link, snippet })) {
      const box = byId(id);
      if (box instanceof HTMLTextAreaElement) box.value = text;
    }
    byId("try")?.setAttribute("href", link);
    byId("results")?.toggleAttribute("inert", !isSound);
    this.say(
      "outline",
      isSound ? outline(settings) : msg("Mend what is marked in the form, and the link appears here."),
    );
    this.say("copied", "");
    this.#showCode(link, settings.topic);
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.keep(), ADDRESS_DELAY_MS);
  }

  /** Writes the settings into the address, unless a line with a semicolon would come back from there as two. */
  keep(): void {
    clearTimeout(this.#timer);
    const written = new URLSearchParams(this.#attributes).toString();
    if (formProblems(this.#form).length > 0 || written === location.hash.slice(1)) return;
    history.replaceState(null, "", `${location.pathname}${written && "#"}${written}`);
  }

  #showCode(link: string, topic: string): void {
    const fits = link !== "" && link.length <= MOST_BYTES;
    const code = fits ? qrCode(link) : undefined;
    for (const id of ["code", "large-code"]) byId(id)?.replaceChildren(code?.cloneNode(true) ?? "");
    byId("qr")?.toggleAttribute("hidden", !fits);
    this.say("large-topic", topic);
    const note = fits
      ? msg("This code is dense, and may be hard to scan from far away. A shorter introduction or consent helps.")
      : msg("The link is too long for a QR code. Shorten the introduction or the consent.");
    this.say("code-note", link.length > EASILY_SCANNED ? note : "");
  }
}

/** The settings in a pasted link, if it is an interview's. */
function parametersIn(text: string): Map<string, string> | undefined {
  try {
    const address = new URL(text.trim());
    const parameters = parametersOf(address);
    const isOurs = /\/interview(\/|$)/.test(address.pathname) && ATTRIBUTES.some((name) => parameters.has(name));
    return isOurs ? parameters : undefined;
  } catch {
    return undefined;
  }
}

function setUpInterview(form: HTMLFormElement, language: Language): void {
  const setup = new Setup(form, language);
  // On a slow connection the lecturer may have begun to type, and an address without settings must not undo that.
  const given = parametersOf(location);
  if (ATTRIBUTES.some((name) => given.has(name))) setup.open(given);
  else setup.show();
  addEventListener("hashchange", () => setup.open(parametersOf(location)));
  // After Back the browser puts its own values into the fields, and tells no one.
  addEventListener("pageshow", () => setTimeout(() => setup.show()));
  addEventListener("click", () => setup.keep());
  form.addEventListener("input", () => setup.show());
  form.addEventListener("change", () => setup.keep());
  byId("earlier")?.addEventListener("input", ({ target }) => {
    if (!(target instanceof HTMLInputElement)) return;
    const parameters = parametersIn(target.value);
    const fault = msg("That is not an interview’s link. Paste the whole address that you gave to your students.");
    setup.say("earlier-problem", parameters || !target.value.trim() ? "" : fault);
    if (!parameters) return;
    // What was in the form stays one step back.
    setup.keep();
    location.hash = new URLSearchParams([...parameters]).toString();
  });
  byId("project")?.addEventListener("click", () => document.querySelector("dialog")?.showModal());
  byId("close")?.addEventListener("click", () => document.querySelector("dialog")?.close());
  byId("save-code")?.addEventListener("click", () => {
    const svg = new XMLSerializer().serializeToString(byId("code")?.firstChild ?? document.createTextNode(""));
    saveFile(new Blob([svg], { type: "image/svg+xml" }), attributesOf(form).topic ?? "", "qr-code.svg");
  });
  for (const button of document.querySelectorAll<HTMLElement>("[data-copies]")) {
    button.addEventListener("click", async () => {
      const box = byId(button.dataset.copies ?? "");
      const isCopied = box instanceof HTMLTextAreaElement && (await copyText({ text: box.value }));
      setup.say("copied", isCopied ? msg("Copied.") : msg("Select the text and copy it yourself."));
    });
  }
}

const settingsForm = document.querySelector("form");
// The page has no element to take a language from.
if (settingsForm) setUpInterview(settingsForm, ENGLISH);
