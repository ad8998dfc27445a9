// Reads R's serialisation (R Internals, section 1.8). Code and environments are stepped over, and nothing is run.

import { LIMITS, pastLimit } from "../../../grid/limits.js";
import { FILE } from "../../../grid/place.js";
import { msg, sentences } from "../../../text/message.js";
import { damaged, unsupported } from "../../read/file-errors.js";
import { Cursor } from "./cursor.js";
import { type Atom, FLAG, NA_INTEGER, NOTHING, type RValue, TYPE, textAt, vectorOf } from "./value.js";

/** Turns the bytes of a string into text. `latin1` says that R marked it so, and `native` is the file's own encoding. */
export type Decode = (bytes: Uint8Array, latin1: boolean, native: string) => string;

const FUNCTION: RValue = { ...NOTHING, kind: "function" };
const ENVIRONMENT: RValue = { ...NOTHING, kind: "environment" };

const LINKED: readonly number[] = [TYPE.pairs, TYPE.closure, TYPE.promise, TYPE.call, TYPE.dots];
const LINKED_WITH_ATTRIBUTES: readonly number[] = [TYPE.pairsWithAttributes, TYPE.callWithAttributes];
const LINKED_IN_CODE: readonly number[] = [TYPE.pairs, TYPE.call, TYPE.codeDefinition, ...LINKED_WITH_ATTRIBUTES];

const SAVE_ALONE = msg('In R, save the grids alone: save(x, file = "grids.RData").');

/** A vector that R stored as a rule, such as 1:100, or as a wrapper round another. */
function expanded(name: string, state: RValue): RValue {
  const [first = NOTHING] = state.items;
  if (name.startsWith("wrap_")) return first;
  if (name === "deferred_string") return vectorOf(first.length, (i) => first.at(i)?.toString() ?? null);
  const [length = 0, start = 0, step = 0] = [0, 1, 2].map((i) => Number(state.at(i)));
  const isSequence = name.startsWith("compact_") && Number.isSafeInteger(length) && length >= 0;
  return isSequence ? vectorOf(length, (i) => start + i * step) : NOTHING;
}

class Parser {
  readonly #cursor: Cursor;
  readonly #decode: Decode;
  /** The symbols and environments so far, which later items refer to by number. */
  readonly #seen: RValue[] = [];
  #native = "";
  #depth = 0;
  #count = 0;

  constructor(bytes: Uint8Array, decode: Decode) {
    this.#cursor = new Cursor(bytes);
    this.#decode = decode;
  }

  file(): RValue {
    const cursor = this.#cursor;
    // After "X\n" come the format's version, and two versions of R.
    const version = cursor.view.getInt32(cursor.skip(14) + 2);
    if (version !== 2 && version !== 3) {
      throw unsupported(
        msg("This is an R file of version {version}, which cannot be read as a grid.", { version }),
        msg("In R, save it again with version = 3."),
      );
    }
    const length = version === 3 ? cursor.length(1) : 0;
    this.#native = this.#decode(cursor.slice(cursor.skip(length), length), false, "");
    return this.#item();
  }

  /** Takes a step into something nested, within the limits. */
  #within<Value>(read: () => Value): Value {
    if (++this.#count > LIMITS.rValues) {
      const finding = msg("The R file holds more values than the limit of {limit, number}.", { limit: LIMITS.rValues });
      throw pastLimit("too-many-values", FILE, sentences(finding, SAVE_ALONE));
    }
    if (++this.#depth > LIMITS.rDepth) {
      const finding = msg("The R file's objects are nested deeper than the limit of {limit}.", {
        limit: LIMITS.rDepth,
      });
      throw pastLimit("too-deep", FILE, sentences(finding, SAVE_ALONE));
    }
    const value = read();
    this.#depth--;
    return value;
  }

  #item(flags: number = this.#cursor.integer()): RValue {
    return this.#within(() => {
      const type = flags & 0xff;
      if (LINKED.includes(type)) return this.#linked(flags);
      const known = this.#withoutFlags(type, flags);
      if (known) return known;
      const value = this.#content(type);
      return flags & FLAG.attributes ? this.#withAttributes(value) : value;
    });
  }

  #withAttributes(value: RValue): RValue {
    const { items, attributes } = this.#item();
    const names = attributes.get("names") ?? NOTHING;
    return { ...value, attributes: new Map(items.map((item, i) => [textAt(names, i), item])) };
  }

  #remember(value: RValue): RValue {
    this.#seen.push(value);
    return value;
  }

  #skipItems(count: number): void {
    for (let i = 0; i < count; i++) this.#item();
  }

  /** The kinds of item whose flags say nothing about attributes. */
  #withoutFlags(type: number, flags: number): RValue | undefined {
    const cursor = this.#cursor;
    switch (type) {
      case TYPE.nil:
      case TYPE.unbound:
      case TYPE.missingArgument:
        return NOTHING;
      case TYPE.globalEnvironment:
      case TYPE.baseEnvironment:
      case TYPE.emptyEnvironment:
      case TYPE.baseNamespace:
        return ENVIRONMENT;
      case TYPE.reference: {
        const known = this.#seen[(flags >>> 8 || cursor.integer()) - 1];
        if (!known) throw damaged(msg("The file is damaged: it refers to an R object that is not in it."));
        return known;
      }
      case TYPE.symbol: {
        const name = this.#strings(1).at(0);
        return this.#remember({ ...NOTHING, at: () => name });
      }
      case TYPE.namespace:
      case TYPE.package:
      case TYPE.persistent:
        cursor.skip(4);
        this.#strings(cursor.length(8));
        return this.#remember(ENVIRONMENT);
      case TYPE.environment:
        // Whether it is locked; then its parent, its variables in a list or a table, and its attributes.
        cursor.skip(4);
        this.#remember(ENVIRONMENT);
        this.#skipItems(4);
        return ENVIRONMENT;
      case TYPE.compact:
        return this.#withAttributes(expanded(textAt(this.#item().items[0] ?? NOTHING), this.#item()));
      default:
        return undefined;
    }
  }

  #content(type: number): RValue {
    const cursor = this.#cursor;
    const { view } = cursor;
    const vector = (size: number, read: (place: number) => Atom): RValue => {
      const length = cursor.length(size);
      const start = cursor.skip(length * size);
      return vectorOf(length, (i) => read(start + i * size));
    };
    const whole = (place: number): number | null => (view.getInt32(place) === NA_INTEGER ? null : view.getInt32(place));
    switch (type) {
      case TYPE.logical:
        return vector(4, (place) => (whole(place) === null ? null : whole(place) !== 0));
      case TYPE.integer:
        return vector(4, whole);
      case TYPE.real:
        return vector(8, (place) => (Number.isNaN(view.getFloat64(place)) ? null : view.getFloat64(place)));
      case TYPE.complex:
      case TYPE.raw:
      case TYPE.special:
      case TYPE.builtin:
        vector(type === TYPE.complex ? 16 : 1, () => null);
        return NOTHING;
      case TYPE.text:
        cursor.skip(Math.max(0, cursor.integer()));
        return NOTHING;
      case TYPE.strings:
        return this.#strings(cursor.length(8));
      case TYPE.list:
      case TYPE.expressions:
        return { ...NOTHING, kind: "list", items: this.#items(cursor.length(4)) };
      case TYPE.s4:
        return { ...NOTHING, kind: "object" };
      case TYPE.byteCode:
        cursor.skip(4);
        this.#skipCode();
        return FUNCTION;
      case TYPE.pointer:
      case TYPE.weakReference:
        this.#remember(NOTHING);
        this.#skipItems(type === TYPE.pointer ? 2 : 0);
        return NOTHING;
      default:
        throw damaged(msg("The file is damaged: it holds an R object of an unknown type ({type}).", { type }));
    }
  }

  #items(length: number): RValue[] {
    const items: RValue[] = [];
    while (items.length < length) items.push(this.#item());
    return items;
  }

  #strings(length: number): RValue {
    const cursor = this.#cursor;
    const places = new Int32Array(length);
    for (let i = 0; i < length; i++) {
      places[i] = cursor.skip(4);
      cursor.skip(Math.max(0, cursor.integer()));
    }
    return vectorOf(length, (i) => {
      const place = places[i] ?? 0;
      const [flags, size] = [cursor.view.getInt32(place), cursor.view.getInt32(place + 4)];
      if (size < 0) return null;
      const native = flags & FLAG.utf8 ? "UTF-8" : this.#native;
      return this.#decode(cursor.slice(place + 8, size), (flags & FLAG.latin1) !== 0, native);
    });
  }

  /** A chain of cells, each with a value and the next cell. It is read in a loop, since a long one is not deep. */
  #linked(first: number): RValue {
    const [items, names]: [RValue[], string[]] = [[], []];
    let flags = first;
    for (; LINKED.includes(flags & 0xff); flags = this.#cursor.integer()) {
      if (flags & FLAG.attributes) this.#item();
      names.push(flags & FLAG.tag ? textAt(this.#item()) : "");
      items.push(this.#item());
    }
    this.#item(flags);
    if ((first & 0xff) !== TYPE.pairs) return (first & 0xff) === TYPE.closure ? FUNCTION : NOTHING;
    const attributes = new Map([["names", vectorOf(names.length, (i) => names[i] ?? "")]]);
    return { ...NOTHING, kind: "list", items, attributes };
  }

  /** Compiled code: its instructions, and then its constants. */
  #skipCode(): void {
    this.#item();
    for (let left = this.#cursor.length(4); left > 0; left--) this.#skipConstant();
  }

  #skipConstant(): void {
    const cursor = this.#cursor;
    this.#within(() => {
      let type = cursor.integer();
      for (; LINKED_IN_CODE.includes(type); type = cursor.integer()) {
        const own = type === TYPE.codeDefinition ? cursor.view.getInt32(cursor.skip(8) + 4) : type;
        this.#skipItems(LINKED_WITH_ATTRIBUTES.includes(own) ? 2 : 1);
        this.#skipConstant();
      }
      if (type === TYPE.byteCode) this.#skipCode();
      else if (type === TYPE.codeReference) cursor.skip(4);
      else this.#item();
    });
  }
}

/** The value in serialised bytes, which start with "X\n". A workspace is a list of its objects, with their names. */
export function parseR(bytes: Uint8Array, decode: Decode): RValue {
  return new Parser(bytes, decode).file();
}
