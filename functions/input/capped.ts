import { joinBytes } from "../../core/bytes/join.js";
import { tooLarge } from "../../core/formats/read/file-errors.js";
import { LIMITS } from "../../core/grid/limits.js";

/** The body of a request or response. Bytes are counted as they come, since Content-Length may be absent or count packed bytes. */
export async function readCapped(
  { body, headers }: Pick<Response, "body" | "headers">,
  where: string,
): Promise<Uint8Array> {
  if (Number(headers.get("content-length")) > LIMITS.fileBytes) throw tooLarge(where);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body?.values({ preventCancel: true }) ?? []) {
    size += chunk.length;
    if (size > LIMITS.fileBytes) throw tooLarge(where);
    chunks.push(chunk);
  }
  return joinBytes(chunks);
}
