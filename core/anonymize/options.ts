import type { Hide } from "../grid/fields/field.js";
import { anonymizeSetting } from "../grid/fields/settings-field.js";
import { SETTING_NAMES } from "../grid/settings.js";
import { kebabCase } from "../options/names.js";

/** An option's value once names are hidden. One that names an element follows it to its new name. */
export function hiddenOption(option: string, value: string, hide: Hide): string {
  if (option === "title") return hide.text(value);
  if (option === "self" || option === "ideal") return hide.element(value);
  const setting = SETTING_NAMES.find((name) => kebabCase(name) === option);
  return setting ? String(anonymizeSetting(setting, value, hide)) : value;
}
