/** Plain text and, for a word processor, the same as HTML. */
export interface Copy {
  readonly text: string;
  readonly html?: string;
}

/** Puts text on the clipboard, and gives false if the page forbids it. */
export async function copyText({ text, html }: Copy): Promise<boolean> {
  const kinds = Object.entries({ "text/plain": text, ...(html && { "text/html": html }) });
  try {
    const blobs = kinds.map(([type, content]) => [type, new Blob([content], { type })]);
    const { clipboard } = navigator;
    await (html ? clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]) : clipboard.writeText(text));
    return true;
  } catch {
    // A frame from another origin may not use the clipboard's API, but the older command still answers a click.
    let written = false;
    const write = (event: ClipboardEvent): void => {
      event.preventDefault();
      for (const [type, content] of kinds) event.clipboardData?.setData(type, content);
      written = true;
    };
    document.addEventListener("copy", write);
    const done = document.execCommand("copy");
    document.removeEventListener("copy", write);
    return done && written;
  }
}
