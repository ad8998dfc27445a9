/** Puts text on the clipboard, and gives false if the page forbids it. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A frame from another origin may not use the clipboard's API, but the older command still answers a click.
    let written = false;
    const write = (event: ClipboardEvent): void => {
      event.preventDefault();
      event.clipboardData?.setData("text/plain", text);
      written = true;
    };
    document.addEventListener("copy", write);
    const done = document.execCommand("copy");
    document.removeEventListener("copy", write);
    return done && written;
  }
}
