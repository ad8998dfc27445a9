/** What the element knows of an option. */
export interface Declared {
  /** Its default as text. */
  readonly usual?: string;
  /** Its words, if it has a fixed set. */
  readonly words?: readonly string[];
  /** `grid` if each grid holds its own value, or the view that it is shared with. */
  readonly owner?: string;
}

/** Options by their kebab-case names. */
type Options = Readonly<Record<string, Declared>>;

export interface DeclaredView {
  /** "" for the report. */
  readonly tab: string;
  /** Whether it takes all the grids, and not the one on show. */
  readonly takesStudy: boolean;
  /** All but the reading options. */
  readonly options: Options;
  /** The tables of its CSV. */
  readonly tables?: readonly string[];
}

export interface Declarations {
  readonly reading: Options;
  readonly views: Readonly<Record<string, DeclaredView>>;
}

/** Defined by the build, from the views' own declarations, so that a new option becomes an attribute by itself. */
declare const DECLARATIONS: Declarations;

export const { reading: READING_OPTIONS, views: VIEWS } = DECLARATIONS;

const ON_TABS = Object.keys(VIEWS).filter((view) => VIEWS[view]?.tab);

/** The name of every option of an analysis or a figure. `theme` is not among them, since it is the whole element's. */
export const ANALYSIS_OPTIONS: readonly string[] = [
  ...new Set(ON_TABS.flatMap((view) => Object.keys(optionsOf(view)))),
];

export function optionsOf(view: string): Options {
  return VIEWS[view]?.options ?? {};
}

/** The views on tabs that take an option. */
export function takersOf(name: string): string[] {
  return ON_TABS.filter((view) => optionsOf(view)[name]);
}

/** This view if it takes the option, or else the first that does. */
export function takerFor(view: string, name: string): string | undefined {
  return optionsOf(view)[name] ? view : takersOf(name)[0];
}

/** Whether a value is a word that only other views take for an option of this name, as `distance=none` is. */
export function isForOthers(view: string, name: string, value: string): boolean {
  const takes = (other: string): boolean | undefined => optionsOf(other)[name]?.words?.includes(value);
  return takes(view) === false && ON_TABS.some(takes);
}
