/** A refusal waits no longer than this for an upload that it does not want. */
const PATIENCE_MS = 500;

/**
 * Reads what is left of a refused request's body and drops it. If the answer goes out while a client is still sending,
 * the connection is reset: the client may never see the message, and its next request can fail too.
 */
export async function discardBody({ body }: Request): Promise<void> {
  if (!body || body.locked) return;
  const reader = body.getReader();
  const timer = setTimeout(() => reader.cancel().catch(() => undefined), PATIENCE_MS);
  try {
    while (!(await reader.read()).done);
  } catch {
    // The client has gone, or our patience has run out. Either way there is nothing left to read.
  } finally {
    clearTimeout(timer);
  }
}
