/** Written by scripts/build-common-words.ts, from Kevin Atkinson's SCOWL. */
declare module "#common-words" {
  /** Everyday English words in lower case, separated by spaces. */
  export const COMMON_WORDS: string;
}
