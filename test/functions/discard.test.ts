import { expect, test, vi } from "vitest";
import { discardBody } from "../../functions/input/discard.js";

test("a refused upload that never pauses or ends is given up", async () => {
  const megabyte = new Uint8Array(2 ** 20);
  const cancel = vi.fn();
  let sent = 0;
  const pull = (controller) => (++sent > 1000 ? controller.close() : controller.enqueue(megabyte));
  await discardBody({ body: new ReadableStream({ pull, cancel }) });
  expect(cancel).toHaveBeenCalledOnce();
  expect(sent).toBeLessThan(100);
});
