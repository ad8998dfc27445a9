// The package's own entry is a Node stream. Its decoder needs no stream, and has no types.
declare module "unbzip2-stream/lib/bit_iterator.js" {
  /** Gives so many bits. With `null`, it moves on to the next whole byte. */
  export type Bits = ((count: number | null) => number) & { readonly bytesRead: number };
  export default function bitIterator(nextBytes: () => Uint8Array): Bits;
}

declare module "unbzip2-stream/lib/bzip2.js" {
  import type { Bits } from "unbzip2-stream/lib/bit_iterator.js";

  const bzip2: {
    /** Gives the size of the blocks, in 100,000 bytes. */
    header(bits: Bits): number;
    /** Unpacks one block. Gives the checksum so far, or `null` at the end of the stream. */
    decompress(bits: Bits, emit: (byte: number) => void, work: Int32Array, size: number, sum: number): number | null;
  };
  export default bzip2;
}
