/** What the element knows of an option: its default as text, and its words if it has a fixed set. */
export interface Declared {
  readonly usual?: string;
  readonly words?: readonly string[];
}

/** Options by their kebab-case names. */
type Options = Readonly<Record<string, Declared>>;

export interface DeclaredView {
  readonly tab: string;
  /** Whether it takes all the grids, and not the one on show. */
  readonly several: boolean;
  /** All but the reading options. */
  readonly options: Options;
}

/** What an option can be bound to. */
export type Tie = "constructs" | "elements" | "grid";

export interface Declarations {
  readonly reading: Options;
  readonly views: Readonly<Record<string, DeclaredView>>;
  /** The options that stop making sense when a construct or an element is removed, or another grid is shown. */
  readonly bound: Readonly<Record<Tie, readonly string[]>>;
}

/** Put in by the build, from the views' own declarations, so that a new option becomes an attribute by itself. */
declare const DECLARATIONS: Declarations;

export const { reading: READING_OPTIONS, views: VIEWS, bound: BOUND } = DECLARATIONS;

/** The name of every option of an analysis or a figure. */
export const ANALYSIS_OPTIONS: readonly string[] = [
  ...new Set(Object.values(VIEWS).flatMap(({ options }) => Object.keys(options))),
];

export function optionsOf(view: string): Options {
  return VIEWS[view]?.options ?? {};
}

/** Whether a value is a word that only other views take for an option of this name, as `distance=none` is. */
export function isForOthers(view: string, name: string, value: string): boolean {
  const takes = (other: string): boolean | undefined => optionsOf(other)[name]?.words?.includes(value);
  return takes(view) === false && Object.keys(VIEWS).some(takes);
}
