/** The fewest insertions, deletions and changes of a letter that turn one word into the other (Levenshtein). */
function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min((previous[j + 1] ?? 0) + 1, (row[j] ?? 0) + 1, (previous[j] ?? 0) + (a[i] === b[j] ? 0 : 1)));
    }
    previous = row;
  }
  return previous[b.length] ?? 0;
}

/** The word that a mistyped one most likely meant. A word that holds the typed text comes before one that does not. */
export function nearest(typed: string, words: readonly string[]): string | undefined {
  const wanted = typed.slice(0, 40).toLowerCase();
  const cost = (word: string): number =>
    editDistance(wanted, word.toLowerCase()) * (wanted.length > 2 && word.includes(wanted) ? 0.25 : 1);
  return words
    .map((word) => ({ word, cost: cost(word) }))
    .sort((a, b) => a.cost - b.cost)
    .at(0)?.word;
}

/** The words that start with the text, in any letter case. */
export function wordsStarting<Word extends string>(text: string, words: readonly Word[]): Word[] {
  return words.filter((word) => word.toLowerCase().startsWith(text.toLowerCase()));
}
