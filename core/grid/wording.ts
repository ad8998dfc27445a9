/** A whole number with commas between its thousands. `toLocaleString` would cost a fresh isolate many milliseconds. */
export function thousands(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "1 clique", "3 cliques". */
export function counted(count: number, noun: string, plural: string = `${noun}s`): string {
  return `${thousands(count)} ${count === 1 ? noun : plural}`;
}

/** "a, b and c". Past `most` items it ends "and 4 more". */
export function listed(items: readonly (string | number)[], conjunction: "and" | "or" = "and", most = 12): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

/** A share of 1 as "12.5%". */
export function percent(share: number, decimals = 1): string {
  return `${(100 * share).toFixed(decimals)}%`;
}

/** "clique 2", "cliques 1, 2 and 5". */
export function numbered(noun: string, numbers: readonly number[]): string {
  return `${noun}${numbers.length > 1 ? "s" : ""} ${listed(numbers)}`;
}

/** A user's text in quotation marks for a message, shortened so that a vast cell cannot flood it. */
export function quote(text: string): string {
  const letters = Array.from(text.slice(0, 130));
  return `“${letters.length > 60 ? `${letters.slice(0, 60).join("")}…` : text}”`;
}
