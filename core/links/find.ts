// Finds what may be the `data` of our links in any text. Only unpacking it shows whether it is.

/** A `data` parameter in a text. */
export interface Sighting {
  /** The line on which it starts, from 1. */
  readonly line: number;
  /** Its value, up to the first break. */
  readonly data: string;
  /** The same with all that may continue it. Deflated data marks its own end, so words after that do no harm. */
  readonly unwrapped: string;
  /** The address before its options. */
  readonly site: string | undefined;
  /** Whether the address has the very form that an interview gives. */
  readonly isUsual: boolean;
}

/** What mail and chat programs put into a long word: line ends, quoting marks, escapes and invisible breaks. */
const BREAK = String.raw`(?:=\n|[\s>\\\u00ad\u200b]|<w?br ?/?>|&gt;){1,40}`;
const BREAKS = new RegExp(BREAK, "gi");
const WRAP = String.raw`(?:=?\n[> ]{0,40})?`;
const wrapped = (word: string): string => [...word, ""].join(WRAP);

/** A redirect has the equals sign as %3D, and one inside another as %253D. The longest link has under 400 lines. */
const PARAMETER = new RegExp(
  String.raw`${wrapped("data")}(=|&#61;|&#x3d;|%${WRAP}(?:${wrapped("25")}){0,3}3${WRAP}d)(?=([\w+/-]*)((?:${BREAK}[\w+/-]+){0,400}))`,
  "gi",
);

/** How far before its `data` an address is looked for. */
const LONGEST_START = 500;

/** A quick test, so that an ordinary file is not searched. */
export function mayHoldLink(text: string): boolean {
  return /data(=|%|&#)/.test(text);
}

function decoded(address: string): string {
  return address.replace(/%(?:25)*([23][\da-f])/gi, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
}

export function* findData(text: string): Generator<Sighting> {
  if (!mayHoldLink(text)) return;
  // The source of an e-mail writes "=" as "=3D".
  const escaped = /quoted-printable/i.test(text) ? /^3D/ : "";
  let [line, lineEnd] = [1, text.indexOf("\n")];
  for (const { index, 1: sign, 2: value = "", 3: rest = "" } of text.matchAll(PARAMETER)) {
    for (; lineEnd >= 0 && lineEnd < index; line++) lineEnd = text.indexOf("\n", lineEnd + 1);
    const before = text.slice(Math.max(0, index - LONGEST_START), index).replace(BREAKS, "");
    // Outlook's Safe Links add a plain `data` of their own, which must not pass for that of the address inside them.
    const [, site, options = ""] = /.*https?:\/\/([^#?]*)(.*)/i.exec(sign === "=" ? before : decoded(before)) ?? [];
    const data = value.replace(escaped, "");
    yield {
      line,
      data,
      unwrapped: data + rest.replace(BREAKS, ""),
      site: /[#?&;]$/.test(options) ? site?.replace(/embed$/, "") : undefined,
      isUsual: /^#(engine=browser&(amp;)?)?$/.test(options),
    };
  }
}
