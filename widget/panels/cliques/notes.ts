// The reader's names and notes: fields for them or, where nothing can be edited, their text.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { noteTitle } from "../../../core/analysis/cliques/clique-words.js";
import type { CliqueResult } from "../../../core/analysis/cliques/find-cliques.js";
import { placeNotes } from "../../../core/analysis/cliques/notes.js";
import { withCliqueNotes, withConstruct } from "../../../core/grid/edits.js";
import type { CliqueNote } from "../../../core/grid/grid.js";
import { LIMITS } from "../../../core/grid/limits.js";
import { button, type Content, onValue } from "../../parts/controls.js";
import type { Session } from "../../state/session.js";
import { NOTE_WORDS } from "./wording.js";

const words = NOTE_WORDS;

function noteText(text: string | undefined): Content {
  return text ? html`<p class="annotation detail" dir="auto">${text}</p>` : nothing;
}

/** The browser keeps what is being typed in a field, whatever is drawn meanwhile, until the field is left. */
function shownValue({ host }: Session, id: string, text: string): unknown {
  return host.shadowRoot?.activeElement?.id === id ? text : live(text);
}

function noteField(
  session: Session,
  id: string,
  [label, hint = label]: readonly [label: string, hint?: string],
  text: string,
  take: (text: string) => void,
): TemplateResult {
  return html`<textarea id=${id} rows=${text || hint === label ? 3 : 1} dir="auto" maxlength=${LIMITS.noteLength} aria-label=${label} placeholder=${hint}
    .value=${shownValue(session, id, text)} @change=${onValue((typed) => take(typed.trim()))}></textarea>`;
}

/** The fields for the name and the note of the clique at an index. `whole` adds the note's field to the name's. */
export function cliqueFields(session: Session, { cliques }: CliqueResult, index: number, whole: boolean): Content {
  const own = (): CliqueNote | undefined => placeNotes(cliques, session.grid?.cliqueNotes).placed.get(index);
  const { name = "", note = "" } = own() ?? {};
  if (session.readonly) return noteText(note);
  const write = (change: Partial<CliqueNote>): void => {
    const [{ grid }, old] = [session, own()];
    const others = grid?.cliqueNotes ?? [];
    const next = { constructs: cliques[index]?.constructs ?? [], ...old, ...change };
    if (grid) session.edit(withCliqueNotes(grid, old ? others.with(others.indexOf(old), next) : [...others, next]));
  };
  const id = `clique-name-${index + 1}`;
  return html`<input id=${id} class="screen-only" dir="auto" autocomplete="off" maxlength=${LIMITS.labelLength} aria-label=${words.name(index + 1)}
      placeholder=${words.nameIt} .value=${shownValue(session, id, name)} @change=${onValue((typed) => write({ name: typed.trim() }))}>
    ${whole ? noteField(session, "clique-note", [words.note], note, (text) => write({ note: text })) : noteText(note)}`;
}

/** The person's own words about the construct with this number. */
export function ownWords(session: Session, construct: number, editable: boolean): Content {
  const note = session.grid?.constructs[construct - 1]?.note;
  if (!editable || session.readonly) return noteText(note);
  const write = (text: string): void =>
    session.grid && session.edit(withConstruct(session.grid, construct - 1, { note: text }));
  return noteField(session, `own-words-${construct}`, [words.own(construct), words.ownHint], note ?? "", write);
}

/** The notes that fit no clique at this threshold. They are kept until the reader removes them. */
export function notesWithoutClique(session: Session, { cliques }: CliqueResult): Content {
  const { grid } = session;
  const { unplaced } = placeNotes(cliques, grid?.cliqueNotes);
  if (!grid || unplaced.length === 0) return nothing;
  const item = (note: CliqueNote): TemplateResult => {
    const remove = (): void =>
      session.edit(withCliqueNotes(grid, grid.cliqueNotes?.filter((other) => other !== note) ?? []));
    return html`<li class="joined"><div><b dir="auto">${noteTitle(note)}</b>${noteText(note.note)}</div>
      ${session.readonly ? nothing : button(words.remove(note.name), remove, { icon: "close", kind: "bare" })}</li>`;
  };
  return html`<div class="unplaced"><small>${words.unplaced}</small><ul>${unplaced.map(item)}</ul></div>`;
}
