// The options that belong to one grid. It keeps them in `settings`, and they are its defaults wherever it is analysed.
import type { Grid } from "./grid.js";
import { readFlag, readNumber } from "./option-text.js";

/** The form of each setting's value. Whether a value suits the grid is for its option to say, when it is used. */
export const SETTINGS = {
  relation: "text",
  minMatches: "number",
  minCorrelation: "number",
  minCliqueSize: "number",
  alignPoles: "flag",
  seed: "number",
  pins: "text",
  pinsWidth: "number",
  title: "text",
  others: "list",
  dilemmaRule: "text",
  discrepantFrom: "number",
  congruentWithin: "number",
  minR: "number",
  groups: "text",
  constructGroups: "text",
  cut: "number",
  elementCut: "number",
  dims: "list",
  depthDim: "number",
  rank: "number",
  active: "list",
  passive: "list",
  project: "number",
  highlight: "text",
  components: "number",
  sampleSize: "number",
} as const;

export type SettingName = keyof typeof SETTINGS;

export type SettingValue = string | number | boolean | readonly (string | number)[];

/** Options by their camelCase names, with values as the library takes them. */
export type GridSettings = { readonly [Name in SettingName]?: SettingValue };

export function isSetting(name: string): name is SettingName {
  return Object.hasOwn(SETTINGS, name);
}

export const SETTING_NAMES: readonly SettingName[] = Object.keys(SETTINGS).filter(isSetting);

/** The value that an option's text gives a setting, or `undefined` if it has the wrong form. */
export function readSetting(name: SettingName, text: string): SettingValue | undefined {
  if (SETTINGS[name] === "flag") return readFlag(text);
  if (SETTINGS[name] !== "number") return text;
  return [readNumber(text)].find(Number.isFinite);
}

/** The settings that have a value, always in the same order, or `undefined` if none has. */
export function gatherSettings(valueFor: (name: SettingName) => SettingValue | undefined): GridSettings | undefined {
  const entries = SETTING_NAMES.map((name) => [name, valueFor(name)]).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** The grid with some of its settings changed. One that is `undefined` is removed. */
export function withSettings({ settings: old, ...grid }: Grid, changes: GridSettings): Grid {
  const merged = { ...old, ...changes };
  const settings = gatherSettings((name) => merged[name]);
  return settings ? { ...grid, settings } : grid;
}
