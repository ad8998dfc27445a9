import { msg } from "../../../text/message.js";
import { damaged } from "../../read/file-errors.js";

/** Steps through big-endian bytes, and refuses to step past their end. */
export class Cursor {
  readonly view: DataView;
  readonly #bytes: Uint8Array;
  #place = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Steps over so many bytes, and gives the place of the first. */
  skip(count: number): number {
    const start = this.#place;
    this.#checkLeft(count);
    this.#place += count;
    return start;
  }

  integer(): number {
    return this.view.getInt32(this.skip(4));
  }

  /** The length of a vector whose items each take at least `size` bytes. */
  length(size: number): number {
    const length = this.integer();
    this.#checkLeft(length * size);
    return length;
  }

  slice(start: number, count: number): Uint8Array {
    return this.#bytes.subarray(start, start + count);
  }

  #checkLeft(count: number): void {
    if (count < 0 || this.#place + count > this.#bytes.length)
      throw damaged(msg("The file is damaged: it ends in the middle of an R object."));
  }
}
