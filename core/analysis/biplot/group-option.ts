import * as z from "zod/mini";
import { type NamedList, readClusterCount, readNamedLists } from "../../grid/option-text.js";
import { custom, type Description, type Option } from "../../options/kinds.js";
import { listed, msg, verbatim } from "../../text/message.js";

/** Each group may cost a spanning tree of its own, and more than these cannot be told apart in a picture. */
const MOST_LISTED_GROUPS = 30;
const LONGEST_TEXT = 4000;

type GroupWord = "none" | "cliques";

/** What the text of a `groups` option asks for. */
type Grouping =
  | { readonly kind: GroupWord }
  | { readonly kind: "clusters"; readonly count: number }
  | { readonly kind: "listed"; readonly groups: readonly NamedList[] };

/** The grouping that a text asks for, or `undefined` if it cannot be read. */
export function readGrouping(text: string): Grouping | undefined {
  const plain = text.trim().toLowerCase();
  if (plain === "none" || plain === "cliques") return { kind: plain };
  const count = readClusterCount(text);
  if (count !== undefined) return count >= 1 ? { kind: "clusters", count } : undefined;
  const groups = readNamedLists(text) ?? [];
  return groups.length > 0 && groups.length <= MOST_LISTED_GROUPS ? { kind: "listed", groups } : undefined;
}

/** An option that sorts elements or constructs into groups. Its value stays the text that was given. */
export function groupsOption(description: Description, words: readonly GroupWord[]): Option<string> {
  const expected = listed(
    [
      msg("up to {most} named lists such as A:1,2;B:3-5", { most: MOST_LISTED_GROUPS }),
      ...["clusters:3", ...words].map(verbatim),
    ],
    "or",
  );
  const isAllowed = (text: string): boolean => {
    const kind = text.length <= LONGEST_TEXT ? readGrouping(text)?.kind : undefined;
    return kind === "listed" || kind === "clusters" || words.some((word) => word === kind);
  };
  return custom({ description, expected, type: "string" }, z.string().check(z.refine(isAllowed)), (text) => text);
}
