// What is kept for one browser tab, and goes when it closes. A page may forbid storage, or it may be full.

export function recall(key: string): string | undefined {
  try {
    return sessionStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Stores a text, or removes the old one if none is given. Gives false if it could not be kept. */
export function keep(key: string, text?: string): boolean {
  try {
    // An older state must not come back in the place of one that was too large.
    sessionStorage.removeItem(key);
    if (text !== undefined) sessionStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

/** The keys of all that this program keeps in the tab. */
export function keptKeys(): string[] {
  try {
    return Object.keys(sessionStorage).filter((key) => key.startsWith("repgrid-"));
  } catch {
    return [];
  }
}
