// The reader's names and notes: fields for them or, where nothing can be edited, their text.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { noteTitle } from "../../../core/analysis/cliques/clique-words.js";
import type { CliqueResult } from "../../../core/analysis/cliques/find-cliques.js";
import { withCliqueNotes, withConstruct } from "../../../core/grid/edits.js";
import type { CliqueNote } from "../../../core/grid/grid.js";
import { LIMITS } from "../../../core/grid/limits.js";
import { button, type Content, onTyping, type Typing } from "../../parts/controls.js";
import type { Session } from "../../session.js";
import { isSame } from "../../state/records.js";
import { thresholdOf, withCliqueText } from "./naming.js";
import { NOTE_WORDS, THRESHOLD_WORDS } from "./wording.js";

const words = NOTE_WORDS;

function noteText(text: string | undefined): Content {
  return text ? html`<p class="annotation detail" dir="auto">${text}</p>` : nothing;
}

function noteField(
  id: string,
  [label, hint = label]: readonly [label: string, hint?: string],
  typing: Typing,
): TemplateResult {
  const listen = onTyping(typing);
  return html`<textarea id=${id} rows=${typing.text || hint === label ? 3 : 1} dir="auto" maxlength=${LIMITS.noteLength} aria-label=${label} placeholder=${hint}
    .value=${live(typing.text)} @input=${listen} @change=${listen} @blur=${listen}></textarea>`;
}

/** Whether something is being typed in one of the fields below. */
export function isNaming({ store }: Session): boolean {
  return store.model.draft?.field.startsWith("clique ") ?? false;
}

/** The fields for the name and the note of the clique at an index. `whole` adds the note's field to the name's. */
export function cliqueFields(session: Session, result: CliqueResult, index: number, whole: boolean): Content {
  const clique = result.cliques[index];
  if (session.readonly) return noteText(clique?.note);
  const typing = (key: "name" | "note"): Typing =>
    session.typing(`clique ${key} ${clique?.constructs}`, clique?.[key] ?? "", (text) =>
      session.editing((grid) => withCliqueText(grid, result, index, { [key]: text.trim() })),
    );
  const name = typing("name");
  const listen = onTyping(name);
  return html`<input id="clique-name-${index + 1}" class="screen-only" dir="auto" autocomplete="off" maxlength=${LIMITS.labelLength} aria-label=${words.name(index + 1)}
      placeholder=${words.nameIt} .value=${live(name.text)} @input=${listen} @change=${listen} @blur=${listen}>
    ${whole ? noteField("clique-note", [words.note], typing("note")) : noteText(clique?.note)}`;
}

/** The person's own words about the construct with this number. */
export function ownWords(session: Session, construct: number, editable: boolean): Content {
  const note = session.grid?.constructs[construct - 1]?.note;
  if (!editable || session.readonly) return noteText(note);
  const id = `own-words-${construct}`;
  const typing = session.typing(`clique ${id}`, note ?? "", (text) =>
    session.editing((grid) => withConstruct(grid, construct - 1, { note: text.trim() })),
  );
  return noteField(id, [words.own(construct), words.ownHint], typing);
}

/** Where a note belongs, with the way there if that is not here. */
function wayTo(session: Session, note: CliqueNote, result: CliqueResult): Content {
  const [matches, elements] = [thresholdOf(note, result), result.grid.elements.length];
  if (!matches || matches > elements) return nothing;
  const options = { "min-matches": `${matches}`, "min-clique-size": note.settings?.minCliqueSize?.toString() };
  const isHere = matches === result.minMatches && options["min-clique-size"] === session.option("min-clique-size");
  const place = THRESHOLD_WORDS.value(matches, elements);
  return html`<div class="row"><small>${note.settings?.minMatches ? words.namedAt(place) : words.relatedAt(place)}</small>
    ${isHere ? nothing : button(words.goTo(place), () => session.choose(options), { kind: "quiet", icon: "next" })}</div>`;
}

/** The notes that fit no clique at this threshold. They are kept until the reader removes them. */
export function notesWithoutClique(session: Session, result: CliqueResult): Content {
  const unplaced = result.notesWithoutClique;
  if (unplaced.length === 0) return nothing;
  const item = (note: CliqueNote): TemplateResult => {
    const remove = (): void =>
      session.edit((grid) => withCliqueNotes(grid, grid.cliqueNotes?.filter((other) => !isSame(other, note)) ?? []));
    return html`<li class="joined"><div><b dir="auto">${noteTitle(note)}</b>${noteText(note.note)}${wayTo(session, note, result)}</div>
      ${session.readonly ? nothing : button(words.remove(note.name), remove, { icon: "close", kind: "bare" })}</li>`;
  };
  return html`<div class="unplaced"><small>${words.unplaced}</small><ul>${unplaced.map(item)}</ul></div>`;
}
