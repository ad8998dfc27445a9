// Where the value of an option lives. A grid holds its own settings and roles. Any other choice is kept under a scope:
// the name of its view, and after it a grid's id if it speaks of that grid alone. The page's attribute comes last.
import { withRoles } from "../../core/grid/edits.js";
import { elementsNamed } from "../../core/grid/find-element.js";
import type { Grid } from "../../core/grid/grid.js";
import { LIMITS } from "../../core/grid/limits.js";
import { readSetting, SETTING_NAMES, type SettingName, withSettings } from "../../core/grid/settings.js";
import { kebabCase } from "../../core/options/names.js";
import type { Query } from "../engine/call.js";
import { isForOthers, optionsOf, takerFor, VIEWS } from "./declarations.js";
import { gridOf, type Id, type Step, withChange, withView } from "./model.js";
import { filtered, merged } from "./records.js";

/**
 * The options whose values depend on a grid's size or scale, name its parts or head its figures. A page's `seed` or
 * `linkage` suits the next grid too, and these do not.
 */
const SPECIFIC =
  `min-matches min-correlation voice clique pins pins-width title self ideal others discrepant-from congruent-within groups
  construct-groups cut element-cut dims depth-dim rank active passive project highlight show-labels sample-size match element`.split(
    /\s+/,
  );

export function suitsAnyGrid(name: string, value?: string): boolean {
  return !SPECIFIC.includes(name) && !(name === "figure" && value === "clique");
}

const SETTINGS = new Map(SETTING_NAMES.map((setting) => [kebabCase(setting), setting]));

export function settingNamed(name: string): SettingName | undefined {
  return SETTINGS.get(name);
}

export function isRole(name: string): name is "self" | "ideal" {
  return name === "self" || name === "ideal";
}

export function ownerOf(view: string, name: string): string {
  return optionsOf(view)[name]?.owner ?? view;
}

/** Whether a grid holds its own value of this option. */
export function isInGrid(view: string, name: string): boolean {
  return ownerOf(view, name) === "grid";
}

/** Whether a choice is made for one grid, and not for all that a view shows. */
export function isForOneGrid(view: string, name: string, value: string | undefined): boolean {
  return isInGrid(view, name) || !(VIEWS[view]?.takesStudy || suitsAnyGrid(name, value));
}

function textIn(grid: Grid | undefined, name: string): string | undefined {
  const setting = settingNamed(name);
  return (isRole(name) ? grid?.roles?.[name] : setting && grid?.settings?.[setting])?.toString();
}

/** The grid with a setting or a role, or without it if there is no text or the text cannot be one. */
function withText(grid: Grid, name: string, text: string | undefined): Grid {
  const setting = settingNamed(name);
  if (setting) {
    const fits = text !== undefined && text.length <= LIMITS.settingLength;
    return withSettings(grid, { [setting]: fits ? readSetting(setting, text) : undefined });
  }
  const [number, second] = text === undefined ? [] : elementsNamed(grid.elements, text);
  const others = filtered({ ...grid.roles }, (_, holder) => holder !== number);
  return withRoles(grid, { ...others, [name]: second ? undefined : number });
}

/** The value that a view gets for an option. */
export function optionOf(step: Step, view: string, name: string, id = step.view.shown): string | undefined {
  if (!optionsOf(view)[name]) return undefined;
  const { options, page } = step.view;
  const owner = ownerOf(view, name);
  const forGrid = options[`${owner} ${id}`]?.[name];
  if (owner === "grid") return forGrid ?? textIn(gridOf(step, id), name);
  const chosen = forGrid ?? options[owner]?.[name];
  if (chosen !== undefined) return chosen ?? undefined;
  const written = page[name];
  return written === undefined || isForOthers(view, name, written) || isForOneGrid(view, name, written)
    ? undefined
    : written;
}

export function withChoice<From extends Step>(step: From, scope: string, name: string, value?: string | null): From {
  const { options } = step.view;
  const choices = merged(options[scope] ?? {}, { [name]: value });
  return withView(step, { options: merged(options, { [scope]: Object.keys(choices).length ? choices : undefined }) });
}

/** The step with an option of a view set for a grid, or back at its default. */
export function withOption<From extends Step>(step: From, id: Id, view: string, name: string, value?: string): From {
  const owner = ownerOf(view, name);
  const forGrid = `${owner} ${id}`;
  if (owner === "grid") {
    const next = withChange(step, id, (grid) => withText(grid, name, value));
    // A text that no grid can hold is kept beside it, so that the view can say what is wrong with it.
    return withChoice(next, forGrid, name, textIn(gridOf(next, id), name) === undefined ? value : undefined);
  }
  if (isForOneGrid(view, name, value)) return withChoice(step, forGrid, name, value);
  const usual = name in step.view.page ? null : undefined;
  return withChoice(withChoice(step, forGrid, name), owner, name, value ?? usual);
}

/** Each option goes to this view, or to the first that takes it if this one does not. */
export function withOptions<From extends Step>(step: From, id: Id, view: string, changes: Query): From {
  return Object.entries(changes).reduce((next, [name, value]) => {
    const taker = takerFor(view, name);
    return taker ? withOption(next, id, taker, name, value) : next;
  }, step);
}

/** The step without the choices that fail a test. It is given the grid that a choice was made for, if there is one. */
export function keepingChoices<From extends Step>(
  step: From,
  keep: (name: string, id: Id | undefined) => boolean,
): From {
  const scopes = Object.entries(step.view.options).flatMap(([scope, choices]) => {
    const [, id] = scope.split(" ");
    const kept = filtered(choices, (name) => keep(name, id ? Number(id) : undefined));
    return Object.keys(kept).length > 0 ? [[scope, kept]] : [];
  });
  return withView(step, { options: Object.fromEntries(scopes) });
}
