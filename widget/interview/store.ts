import { withNote } from "../../core/grid/edits.js";
import { RepGridError } from "../../core/grid/errors.js";
import { constructLabel, type Grid } from "../../core/grid/grid.js";
import { carryOver } from "../../core/grid/renumber.js";
import { rememberNames } from "../../core/interview/answers.js";
import { gridWithWork, type Worked, withCorrections } from "../../core/interview/corrections.js";
import { readDraft, writeDraft } from "../../core/interview/draft.js";
import { gridOf, type Interview, linesOf, startInterview } from "../../core/interview/interview.js";
import { questionAttributes, type Settings } from "../../core/interview/settings.js";
import { withFirstRelation } from "../state/first-relation.js";
import { isSame } from "../state/records.js";
import { keep, recall } from "../state/tab-storage.js";

/** An element's index among those with its tag name, after the same index for each shadow host above it. */
function positionOf(element: Element): number[] {
  const root = element.getRootNode();
  const peers =
    root instanceof Document || root instanceof ShadowRoot ? [...root.querySelectorAll(element.localName)] : [];
  return [...(root instanceof ShadowRoot ? positionOf(root.host) : []), peers.indexOf(element)];
}

/** What the person typed beside their answers: the code that says whose grid it is, and further words to hide. */
const TYPED = ["code", "words"] as const;
type Typed = (typeof TYPED)[number];

/** Earlier releases kept the results' grid with the text of the answers' grid, whose note listed the prompts. */
function workedIn(text: string | undefined, interview: Interview): [Interview, Worked | undefined] {
  const kept: Worked | { readonly of: string; readonly grid: Grid } | null = JSON.parse(text ?? "null");
  const answered = gridOf(interview);
  if (!kept || !answered) return [interview, undefined];
  if (!("of" in kept)) return [interview, kept];
  const earlier: Grid = JSON.parse(kept.of);
  const note = kept.grid.note === earlier.note ? "" : (kept.grid.note ?? "");
  const [old, lines] = [withNote(kept.grid, note), linesOf(interview)];
  const cells = ({ elements, constructs, ratings }: Grid): unknown => [
    elements,
    constructs.map(constructLabel),
    ratings,
  ];
  // If the answers have changed since, they are newer than what was edited.
  if (!isSame(cells(earlier), cells(answered))) return [interview, { ...lines, grid: carryOver(answered, old).grid }];
  const constructs = answered.constructs.map((construct, c) => ({ ...construct, ...old.constructs[c] }));
  const grid = { ...answered, ...old, scale: answered.scale, constructs };
  return withCorrections(interview, { ...lines, grid: answered }, grid);
}

/** One interview's answers, kept for this tab under a key that no other interview on the site has. */
export class Store {
  readonly key: string;
  #interview: Interview;
  /** The grid as it was last edited in the results. */
  #worked?: Worked;
  #typed: Partial<Record<Typed, string>> = {};
  /** Whether a reload would find the answers. */
  isKept = true;

  constructor(element: Element, settings: Settings) {
    const identity = [location.pathname, element.id || positionOf(element), questionAttributes(settings)];
    this.key = `repgrid-interview ${JSON.stringify(identity)}`;
    this.#interview = startInterview(settings);
    try {
      const draft = recall(this.key);
      if (draft) this.#interview = readDraft(draft, settings, "tab");
      const [interview, worked] = workedIn(recall(`${this.key} results`), this.#interview);
      if (worked) this.#keep(interview, worked);
    } catch (error) {
      if (!(error instanceof RepGridError || error instanceof SyntaxError)) throw error;
    }
  }

  get interview(): Interview {
    return this.#interview;
  }

  /** The grid with its names, as the person sees it. */
  get grid(): Grid | undefined {
    const grid = gridWithWork(this.#interview, this.#worked);
    return grid && withFirstRelation(grid);
  }

  typed(part: Typed): string {
    return this.#typed[part] ?? recall(`${this.key} ${part}`) ?? "";
  }

  type(part: Typed, text: string): void {
    this.#typed[part] = text;
    keep(`${this.key} ${part}`, text);
  }

  put(interview: Interview): void {
    // A name is settled once its step is left. Until then it may be half typed.
    const isSettled = interview.step.kind === "done" || !isSame(interview.step, this.#interview.step);
    this.#interview = isSettled ? rememberNames(interview) : interview;
    this.isKept = keep(this.key, writeDraft(this.#interview));
  }

  /** Takes an edit in the results, which turned `before` into `grid`. Gives what the next edit starts from. */
  correct(before: Worked, grid: Grid): Worked {
    const [interview, worked] = withCorrections(this.#interview, before, grid);
    this.#keep(interview, worked);
    return worked;
  }

  #keep(interview: Interview, worked: Worked): void {
    this.put(interview);
    this.#worked = worked;
    this.isKept &&= keep(`${this.key} results`, JSON.stringify(worked));
  }

  /** Takes the page's new brief, and keeps the answers. */
  follow(settings: Settings): void {
    this.#interview = readDraft(writeDraft(this.#interview), settings, "tab");
  }

  clear(settings: Settings): void {
    [this.#interview, this.#worked, this.#typed] = [startInterview(settings), undefined, {}];
    keep(this.key);
    for (const part of ["results", ...TYPED]) keep(`${this.key} ${part}`);
  }
}
