import * as z from "zod";
import { listed } from "../../grid/wording.js";
import { custom, type Option, readNumberList } from "../../options/kinds.js";

/** Each group may cost a spanning tree of its own, and more than these cannot be told apart in a picture. */
const MOST_LISTED_GROUPS = 30;
const LONGEST_TEXT = 4000;

type GroupWord = "none" | "cliques";

/** What the text of a `groups` option asks for. */
type Grouping =
  | { readonly kind: GroupWord }
  | { readonly kind: "clusters"; readonly count: number }
  | { readonly kind: "listed"; readonly groups: readonly { readonly name: string; readonly members: number[] }[] };

function readListedGroups(text: string): Grouping | undefined {
  const members = new Map<string, number[]>();
  for (const part of text.split(";")) {
    if (!part.trim()) continue;
    const colon = part.lastIndexOf(":");
    const name = part.slice(0, Math.max(0, colon)).trim();
    const numbers = readNumberList(part.slice(colon + 1));
    if (!name || !numbers?.length) return undefined;
    members.set(name, [...new Set([...(members.get(name) ?? []), ...numbers])]);
  }
  if (members.size === 0 || members.size > MOST_LISTED_GROUPS) return undefined;
  return { kind: "listed", groups: [...members].map(([name, all]) => ({ name, members: all.sort((a, b) => a - b) })) };
}

/** The grouping that a text asks for, or `undefined` if it cannot be read. */
export function readGrouping(text: string): Grouping | undefined {
  const plain = text.trim().toLowerCase();
  if (plain === "none" || plain === "cliques") return { kind: plain };
  const count = /^clusters\s*:\s*(\d+)$/.exec(plain)?.[1];
  if (count === undefined) return readListedGroups(text);
  return Number(count) >= 1 ? { kind: "clusters", count: Number(count) } : undefined;
}

/** An option that sorts elements or constructs into groups. Its value stays the text that was given. */
export function groupsOption(description: string, words: readonly GroupWord[]): Option<string> {
  const expected = listed(
    [`up to ${MOST_LISTED_GROUPS} named lists such as A:1,2;B:3-5`, "clusters:3", ...words],
    "or",
  );
  const isAllowed = (text: string): boolean => {
    const kind = text.length <= LONGEST_TEXT ? readGrouping(text)?.kind : undefined;
    return kind === "listed" || kind === "clusters" || words.some((word) => word === kind);
  };
  return custom({ description, expected, type: "string" }, z.string().refine(isAllowed), (text) => text);
}
