/** Sets of small numbers, 32 to a word, one set after another in one array. */
export interface BitRows {
  readonly rows: number;
  /** Words in each row. */
  readonly words: number;
  readonly bits: Int32Array;
}

/** Makes `rows` empty sets, each of which can hold the numbers below `columns`. */
export function bitRows(rows: number, columns: number): BitRows {
  const words = Math.ceil(columns / 32);
  return { rows, words, bits: new Int32Array(rows * words) };
}

export function setBit({ words, bits }: BitRows, row: number, column: number): void {
  const place = row * words + (column >> 5);
  bits[place] = (bits[place] ?? 0) | (1 << column);
}

/** How many bits of a word are set. */
export function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The place of the lowest set bit of a word that is not 0. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}
