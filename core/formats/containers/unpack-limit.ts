import { LIMITS, pastLimit } from "../../grid/limits.js";

/** The code of the refusal, which concerns the request as a whole and no one grid. */
export const UNPACK_LIMIT = "unpacked-too-large";

/** Counts what is unpacked for one request. Its archives, and the workbooks inside them, share one limit. */
export class UnpackLimit {
  #used = 0;

  /** Refuses a size that would not fit. */
  check(size: number): void {
    if (this.#used + size <= LIMITS.unpackedBytes) return;
    const message = `Unpacked, the file is larger than the limit of ${LIMITS.unpackedBytes / 2 ** 20} MB. Copy the grids alone to a new file.`;
    throw pastLimit(UNPACK_LIMIT, "file", message);
  }

  take(size: number): void {
    this.check(size);
    this.#used += size;
  }
}
