// A grid's settings as a field: how they are checked, and how they follow the constructs and elements that they name.

import { msg, verbatim } from "../../text/message.js";
import type { Faults } from "../faults.js";
import { elementsNamed } from "../find-element.js";
import { LIMITS, pastLimit } from "../limits.js";
import { readClusterCount, readElementList, readHighlight, readNamedLists } from "../option-text.js";
import { readPins, writePins } from "../pins.js";
import { atKey, type Place } from "../place.js";
import {
  type GridSettings,
  gatherSettings,
  readSetting,
  SETTINGS,
  type SettingName,
  type SettingValue,
} from "../settings.js";
import { expected, isRecord, objectLike, TEXT, TRUE_OR_FALSE } from "../values.js";
import { type Field, HIDDEN, type Hide, moved, type Renumbering } from "./field.js";
import { unlessEmpty } from "./kinds.js";

type Side = keyof Renumbering;

/** A setting after a change of its grid. One that cannot be read stays as it is, for its option to refuse. */
type Follow = (value: SettingValue, moves: Renumbering) => SettingValue | undefined;

const FORMS = { number: msg("a number"), flag: TRUE_OR_FALSE, text: TEXT, list: msg("a list, such as [1, 3]") };

function isItem(value: unknown): value is string | number {
  return typeof value === "string" || Number.isFinite(value);
}

function ofItsForm(name: SettingName, value: unknown): SettingValue | undefined {
  const form = SETTINGS[name];
  if (typeof value === "string") return readSetting(name, value);
  if (Array.isArray(value)) return form === "list" && value.every(isItem) ? [...value] : undefined;
  if (typeof value === "boolean") return form === "flag" ? value : undefined;
  return form === "number" && isItem(value) ? value : undefined;
}

function checkSetting(name: SettingName, value: unknown, where: Place, faults: Faults): SettingValue | undefined {
  if (value === undefined || value === null) return undefined;
  const checked = ofItsForm(name, value);
  if (checked === undefined) faults.add(where, expected(FORMS[SETTINGS[name]], value));
  if (String(checked).length <= LIMITS.settingLength) return checked;
  const message = msg("The setting {name} is longer than the limit of {most, number} characters.", {
    name: verbatim(name),
    most: LIMITS.settingLength,
  });
  throw pastLimit("setting-too-long", where, message);
}

/** A count that is dropped when the grid shrinks to fewer than that. */
function atMost(...sides: Side[]): Follow {
  return (value, moves) => {
    const fits = (size: (side: Side) => number): boolean => sides.some((side) => Number(value) <= size(side));
    return fits((side) => moves[side].labels.length) && !fits((side) => moves[side].count) ? undefined : value;
  };
}

/** Names become numbers, which then outlast a change of name. */
const elementList: Follow = (value, { elements }) => {
  const items = typeof value === "object" ? value : readElementList(String(value));
  const found = items.map((item) => elementsNamed(elements.labels, item));
  if (found.some(({ length }) => length !== 1)) return value;
  const numbers = moved(found.flat(), elements);
  const text = typeof value === "string" && String(numbers) === String(items) ? value : String(numbers);
  return unlessEmpty(numbers) && (typeof value === "string" ? text : numbers);
};

function groupsOf(side: Side): Follow {
  return (value, moves) => {
    const clusters = readClusterCount(String(value));
    if (clusters !== undefined) return atMost(side)(clusters, moves) === undefined ? undefined : value;
    const lists = readNamedLists(String(value)) ?? [];
    const now = lists.map(({ name, members }) => ({
      name,
      members: moved(members, moves[side]).sort((a, b) => a - b),
    }));
    if (JSON.stringify(now) === JSON.stringify(lists)) return value;
    return unlessEmpty(now.flatMap(({ name, members }) => (members.length > 0 ? `${name}:${members}` : [])))?.join(";");
  };
}

const FOLLOW: Partial<Record<SettingName, Follow>> = {
  minMatches: atMost("elements"),
  cut: atMost("constructs", "elements"),
  elementCut: atMost("elements"),
  others: elementList,
  active: elementList,
  passive: elementList,
  groups: groupsOf("elements"),
  constructGroups: groupsOf("constructs"),
  project: (value, { constructs }) => constructs.to(Number(value)),
  pins(value, { constructs }) {
    const pins = readPins(String(value));
    if (typeof pins === "string") return value;
    const kept = pins.flatMap((pin) => moved([pin.construct], constructs).map((construct) => ({ ...pin, construct })));
    return writePins(kept) || undefined;
  },
  highlight(value, moves) {
    const old = readHighlight(String(value));
    if (!old) return value;
    const [elements, constructs] = [moved(old.elements, moves.elements), moved(old.constructs, moves.constructs)];
    if (JSON.stringify({ elements, constructs }) === JSON.stringify(old)) return value;
    return [...elements.map((number) => `e${number}`), ...constructs.map((number) => `c${number}`)].join() || undefined;
  },
};

/** Numbers, marks such as e3 and c1, and the settings' own words. */
const HAS_NO_NAME =
  /^(?:[\s\d.,;:+–-]|\b[ec](?=\s*\d)|\b(?:true|false|yes|no|on|off|none|cliques|clusters|difference|sides|matches|correlation)\b)*$/i;

function hiddenList(text: string, hide: Hide): string {
  const items = readElementList(text);
  if (items.every((item) => typeof item === "number")) return text;
  const names = items.map((item) => hide.element(String(item)).trim());
  return names.some((name) => name.includes(",")) ? `${names.join(";")};` : names.join(",");
}

/** The heading is free text, and is dropped. Lists of elements, and the names of groups, follow the elements' new names. */
export function anonymizeSetting(
  name: SettingName,
  value: SettingValue | undefined,
  hide: Hide,
): SettingValue | undefined {
  if (name === "title") return undefined;
  if (typeof value === "object") return value.map((item) => (typeof item === "string" ? hide.element(item) : item));
  if (typeof value !== "string") return value;
  if (FOLLOW[name] === elementList) return hiddenList(value, hide);
  if (HAS_NO_NAME.test(value)) return value;
  const hasGroups = (name === "groups" || name === "constructGroups") && readNamedLists(value);
  // Any other text is faulty and could be anything. Its option still refuses it once it is hidden.
  return hasGroups ? value.replace(/[^;]+(?=:)/g, (group) => hide.text(group).replaceAll(";", ",")) : HIDDEN;
}

export const settingsField: Field<GridSettings> = {
  title: msg("the grid's settings"),
  check(value, where, { faults }) {
    if (!isRecord(value)) return void faults.add(where, expected(objectLike('{ "minMatches": 5 }'), value));
    return gatherSettings((name) => checkSetting(name, value[name], atKey(name, where), faults));
  },
  renumber: (settings, moves) =>
    gatherSettings((name) => {
      const [value, follow] = [settings[name], FOLLOW[name]];
      return value !== undefined && follow ? follow(value, moves) : value;
    }),
  anonymize: (settings, hide) => gatherSettings((name) => anonymizeSetting(name, settings[name], hide)),
};
