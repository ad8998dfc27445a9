/** What the element knows of an API option: its default as text, and its words if it has a fixed set. */
export interface Declared {
  readonly usual?: string;
  readonly words?: readonly string[];
}

type Options = Readonly<Record<string, Declared>>;

/** Options by their kebab-case names: those for reading a file, and each view's others. */
export interface Declarations {
  readonly reading: Options;
  readonly views: Readonly<Record<string, Options>>;
}

/** Put in by the build, from the views' own declarations, so that a new option becomes an attribute by itself. */
declare const DECLARATIONS: Declarations;

const { reading, views } = DECLARATIONS;

export const READING_OPTIONS: Options = reading;

/** The name of every option of an analysis or a figure. */
export const ANALYSIS_OPTIONS: readonly string[] = [...new Set(Object.values(views).flatMap(Object.keys))];

export function optionsOf(view: string): Options {
  return views[view] ?? {};
}

/** Whether a value is a word that only other views take for an option of this name, as `distance=none` is. */
export function isForOthers(view: string, name: string, value: string): boolean {
  const takes = (options: Options): boolean | undefined => options[name]?.words?.includes(value);
  return takes(optionsOf(view)) === false && Object.values(views).some(takes);
}
