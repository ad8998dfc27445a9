/** A refusal waits no longer than this for an upload that it does not want. */
const PATIENCE_MS = 500;

/** Nor for more than this, since a timer may never get its turn while bytes keep coming. */
const PATIENCE_BYTES = 48 * 2 ** 20;

/**
 * Reads what is left of a refused request's body and drops it. If the answer goes out while a client is still sending,
 * the connection is reset: the client may never see the message, and its next request can fail too.
 */
export async function discardBody({ body }: Request): Promise<void> {
  if (!body || body.locked) return;
  const reader = body.getReader();
  const giveUp = (): void => void reader.cancel().catch(() => undefined);
  const timer = setTimeout(giveUp, PATIENCE_MS);
  try {
    for (let size = 0; size <= PATIENCE_BYTES; ) {
      const { done, value } = await reader.read();
      if (done) return;
      size += value.length;
    }
    giveUp();
  } catch {
    // The client has gone, or our patience has run out. Either way there is nothing left to read.
  } finally {
    clearTimeout(timer);
  }
}
