import type { Rating } from "../../core/grid/grid.js";

/** The number in typed text, `null` for a gap, or `undefined` if it is neither. */
export function readTyped(text: string): Rating | undefined {
  const plain = text.trim().replace(",", ".").replace("−", "-");
  if (/^(|n\/?a|[?.-])$/i.test(plain)) return null;
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : undefined;
}
