// The parts of the elements that load when they are first needed.
import { chunkError } from "./engine/errors.js";

let retries = 0;

/** Older versions of Chrome remember that a module failed, and fetch it again only under another address. */
function importAgain<Chunk>(error: unknown): Promise<Chunk> {
  const address = /https?:\S+\.js$/.exec(String(error))?.[0];
  return address
    ? import(/* webpackIgnore: true */ /* @vite-ignore */ `${address}?retry=${++retries}`)
    : Promise.reject(error);
}

/** Loads a chunk, or rejects with an error whose code is `piece-failed`. Call it again to retry. */
export function loadChunk<Chunk>(load: () => Promise<Chunk>): Promise<Chunk> {
  return load()
    .catch(importAgain<Chunk>)
    .catch(() => Promise.reject(chunkError()));
}
