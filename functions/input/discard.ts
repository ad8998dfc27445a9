/** How long an error response waits for the next bytes of an unwanted upload. */
const TIMEOUT_MS = 2000;

/** The most bytes that it reads and drops. */
const MAX_BYTES = 48 * 2 ** 20;

/**
 * Reads what is left of a refused request's body and drops it. If the answer goes out while a client is still sending,
 * the connection is reset: the client may never see the message, and its next request can fail too.
 */
export async function discardBody({ body }: Request): Promise<void> {
  if (!body || body.locked) return;
  const reader = body.getReader();
  const giveUp = (): void => void reader.cancel().catch(() => undefined);
  let timer = setTimeout(giveUp, TIMEOUT_MS);
  try {
    for (let size = 0; size <= MAX_BYTES; ) {
      const { done, value } = await reader.read();
      if (done) return;
      size += value.length;
      clearTimeout(timer);
      timer = setTimeout(giveUp, TIMEOUT_MS);
    }
    giveUp();
  } catch {
    // The client has gone, or the time limit has passed. Either way there is nothing left to read.
  } finally {
    clearTimeout(timer);
  }
}
