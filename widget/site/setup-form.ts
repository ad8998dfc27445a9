// The set-up form's fields as an interview's attributes, and the other way round.
import { elementsNamed } from "../../core/grid/find-element.js";
import type { Problem } from "../../core/grid/findings.js";
import { AttributeReader, type Attributes, tidy } from "../../core/interview/attributes.js";
import { msg, quote } from "../../core/text/message.js";

/** The fields that have an item on each line. An attribute has semicolons between them. */
const LISTS = ["elements", "element-prompts", "constructs"];

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export function controlsOf(form: HTMLFormElement): Control[] {
  return [...form.querySelectorAll<Control>("[name]")];
}

function linesOf({ value }: Control): string[] {
  return value.split("\n").map(tidy).filter(Boolean);
}

/** The fields that are filled in. */
export function attributesOf(form: HTMLFormElement): Record<string, string> {
  const textOf = (control: Control): string => {
    if (control instanceof HTMLInputElement && control.type === "checkbox") return control.checked ? "true" : "";
    return LISTS.includes(control.name) ? linesOf(control).join(";") : control.value.trim();
  };
  // What protects the person comes first, so that a link that is cut short still has it.
  const rank = ({ name }: Control): number => -["consent", "hide-names"].indexOf(name);
  return Object.fromEntries(
    controlsOf(form)
      .sort((a, b) => rank(a) - rank(b))
      .map((control) => [control.name, textOf(control)])
      .filter(([, text]) => text),
  );
}

/** What is wrong in the form and would not show in the attributes. */
export function formProblems(form: HTMLFormElement): Problem[] {
  return controlsOf(form).flatMap((control): Problem[] => {
    const where = control.name;
    if (control.validity.badInput) return [{ where, message: msg("Give a whole number.") }];
    const line = [...LISTS, "overall"].includes(where) && linesOf(control).find((each) => each.includes(";"));
    if (!line) return [];
    const message = msg("The semicolon in {line} would split it in two. Use a comma, or give each part its own line.", {
      line: quote(line),
    });
    return [{ where, message: where === "overall" ? msg("Use a comma here, and no semicolon.") : message }];
  });
}

/**
 * Lists the elements or prompts as choices for the self and the ideal. A choice follows its line when others are added,
 * and stays when the line is reworded. `wanted` is what a link says.
 */
export function listRoles(form: HTMLFormElement, wanted?: Attributes): void {
  const labels = controlsOf(form)
    .filter(({ name }) => name === "elements" || name === "element-prompts")
    .flatMap(linesOf);
  for (const role of ["self", "ideal"] as const) {
    const select = document.getElementById(role);
    if (!(select instanceof HTMLSelectElement)) continue;
    const [none, ...old] = [...select.options];
    const [chosen, named] = [Number(select.value), wanted?.[role]];
    const text = old[chosen - 1]?.text ?? "";
    const stays = labels[chosen - 1] === text || (!labels.includes(text) && old.length === labels.length);
    const followed = stays ? chosen : labels.indexOf(text) + 1;
    const number = wanted ? named && elementsNamed(labels, named)[0] : followed;
    select.replaceChildren(none ?? "", ...labels.map((label, i) => new Option(label, `${i + 1}`)));
    select.value = number ? `${number}` : "";
  }
  document.getElementById("roles")?.toggleAttribute("hidden", labels.length === 0);
}

/** Fills every field from attributes, and unfolds those that are set. */
export function fill(form: HTMLFormElement, attributes: Readonly<Record<string, string>>): void {
  for (const control of controlsOf(form)) {
    const text = attributes[control.name] ?? "";
    if (control instanceof HTMLSelectElement)
      control.value = [...control.options].find(({ value }) => value === text.toLowerCase())?.value ?? "";
    else if (control instanceof HTMLInputElement && control.type === "checkbox")
      control.checked = new AttributeReader(attributes).flag("hide-names");
    else control.value = LISTS.includes(control.name) ? text.replaceAll(";", "\n") : text;
    if (text) control.closest("details")?.setAttribute("open", "");
  }
  listRoles(form, attributes);
}
