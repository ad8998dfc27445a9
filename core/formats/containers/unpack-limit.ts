import { LIMITS, pastLimit } from "../../grid/limits.js";
import { FILE } from "../../grid/place.js";
import { msg } from "../../text/message.js";

/** The code of the error, which concerns the whole request and not any one grid. */
export const UNPACK_LIMIT = "unpacked-too-large";

/** Counts what is unpacked for one request. Its archives, and the workbooks inside them, share one limit. */
export class UnpackLimit {
  #used = 0;

  /** Refuses a size that would not fit. */
  check(size: number): void {
    if (this.#used + size <= LIMITS.unpackedBytes) return;
    const message = msg(
      "Unpacked, the file is larger than the limit of {megabytes} MB. Copy the grids alone to a new file.",
      { megabytes: LIMITS.unpackedBytes / 2 ** 20 },
    );
    throw pastLimit(UNPACK_LIMIT, FILE, message);
  }

  take(size: number): void {
    this.check(size);
    this.#used += size;
  }
}
