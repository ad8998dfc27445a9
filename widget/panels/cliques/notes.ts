// The reader's names and notes: fields for them or, where nothing can be edited, their text.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { noteTitle, thresholdLabel, thresholdPhrase } from "../../../core/analysis/cliques/clique-words.js";
import type { CliqueResult } from "../../../core/analysis/cliques/find-cliques.js";
import { namedAt } from "../../../core/analysis/cliques/notes.js";
import { levelOf, relationOf, THRESHOLD_OPTIONS } from "../../../core/analysis/cliques/relation.js";
import { withCliqueNotes, withConstruct } from "../../../core/grid/edits.js";
import type { CliqueNote } from "../../../core/grid/grid.js";
import { LIMITS } from "../../../core/grid/limits.js";
import { msg, type Text } from "../../../core/text/message.js";
import { button, type Content, onTyping, type Typing } from "../../parts/controls.js";
import { t } from "../../parts/text.js";
import type { Session } from "../../session.js";
import { isSame } from "../../state/records.js";
import { thresholdOf, withCliqueText } from "./naming.js";

function noteText(text: string | undefined): Content {
  return text ? html`<p class="annotation detail" dir="auto">${text}</p>` : nothing;
}

function noteField(id: string, [label, hint]: readonly [label: Text, hint?: Text], typing: Typing): TemplateResult {
  const listen = onTyping(typing);
  return html`<textarea id=${id} rows=${typing.text || !hint ? 3 : 1} dir="auto" maxlength=${LIMITS.noteLength} aria-label=${t(label)} placeholder=${t(hint ?? label)}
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
  return html`<input id="clique-name-${index + 1}" class="screen-only" dir="auto" autocomplete="off" maxlength=${LIMITS.labelLength} aria-label=${t(msg("Name of clique {number}", { number: index + 1 }))}
      placeholder=${t(msg("Name this clique"))} .value=${live(name.text)} @input=${listen} @change=${listen} @blur=${listen}>
    ${whole ? noteField("clique-note", [msg("Your note on this clique")], typing("note")) : noteText(clique?.note)}`;
}

/** The person's own words about the construct with this number. */
export function ownWords(session: Session, construct: number, editable: boolean): Content {
  const note = session.grid?.constructs[construct - 1]?.note;
  if (!editable || session.readonly) return noteText(note);
  const id = `own-words-${construct}`;
  const typing = session.typing(`clique ${id}`, note ?? "", (text) =>
    session.editing((grid) => withConstruct(grid, construct - 1, { note: text.trim() })),
  );
  return noteField(
    id,
    [msg("The person’s own words on construct {construct}", { construct }), msg("The person’s own words")],
    typing,
  );
}

/** The threshold at which a note belongs, with a button that goes there if it is not the current one. */
function noteThreshold(session: Session, note: CliqueNote, result: CliqueResult): Content {
  const [threshold, elements] = [thresholdOf(note, result), result.grid.elements.length];
  if (!threshold || levelOf(threshold) > elements) return nothing;
  const [relation, size] = [relationOf(threshold), note.settings?.minCliqueSize?.toString()];
  const isSameRelation = relation === relationOf(result);
  const options = {
    ...(!isSameRelation && { relation }),
    [THRESHOLD_OPTIONS[relation]]: `${levelOf(threshold)}`,
    "min-clique-size": size,
  };
  const isHere = isSameRelation && levelOf(threshold) === levelOf(result) && size === session.option("min-clique-size");
  const place =
    isSameRelation && relation === "matches" ? thresholdLabel(threshold, elements) : thresholdPhrase(threshold);
  const origin = namedAt(note)
    ? msg("Named at {place}.", { place })
    : msg("Its constructs are all related at {place}.", { place });
  return html`<div class="row"><small>${t(origin)}</small>
    ${isHere ? nothing : button(msg("Go to {place}", { place }), () => session.choose(options), { kind: "quiet", icon: "next" })}</div>`;
}

/** The notes that fit no clique at this threshold. They are kept until the reader removes them. */
export function notesWithoutClique(session: Session, result: CliqueResult): Content {
  const unplaced = result.notesWithoutClique;
  if (unplaced.length === 0) return nothing;
  const item = (note: CliqueNote): TemplateResult => {
    const remove = (): void =>
      session.edit((grid) => withCliqueNotes(grid, grid.cliqueNotes?.filter((other) => !isSame(other, note)) ?? []));
    const label = note.name === undefined ? msg("Remove this note") : msg("Remove {name}", { name: note.name });
    return html`<li class="joined"><div><b dir="auto">${t(noteTitle(note))}</b>${noteText(note.note)}${noteThreshold(session, note, result)}</div>
      ${session.readonly ? nothing : button(label, remove, { icon: "close", kind: "bare" })}</li>`;
  };
  return html`<div class="unplaced"><small>${t(msg("These names and notes are kept, but have no clique at this threshold."))}</small><ul>${unplaced.map(item)}</ul></div>`;
}
