import { fetch } from "miniflare";

/** Talks to the V8 inspector of a Worker that was started with `inspectorPort: 0`. */
export async function inspect({ miniflare }) {
  const address = await miniflare.getInspectorURL();
  address.protocol = "http:";
  const targets = await (await fetch(new URL("/json", address))).json();
  const { webSocket } = await fetch(targets[0].webSocketDebuggerUrl.replace("ws:", "http:"), {
    headers: { upgrade: "websocket" },
  });
  let contextId = 0;
  const waiting = new Map();
  webSocket.addEventListener("message", ({ data }) => {
    const { id, result, error, params } = JSON.parse(data);
    contextId = params?.context?.id ?? contextId;
    waiting.get(id)?.(error ? Promise.reject(new Error(error.message)) : result);
  });
  webSocket.accept();
  const send = (method, params = {}) =>
    new Promise((resolve) => {
      const id = waiting.size + 1;
      waiting.set(id, resolve);
      webSocket.send(JSON.stringify({ id, method, params }));
    });
  await send("Runtime.enable");

  /** What the isolate holds, in MB. Looking for the WebAssembly memories collects the garbage first. */
  async function memory() {
    const { result: prototype } = await send("Runtime.evaluate", {
      expression: "WebAssembly.Memory.prototype",
      contextId,
    });
    const { objects } = await send("Runtime.queryObjects", { prototypeObjectId: prototype.objectId });
    const { result: wasm } = await send("Runtime.callFunctionOn", {
      objectId: objects.objectId,
      functionDeclaration: "function () { return this.reduce((sum, memory) => sum + memory.buffer.byteLength, 0); }",
    });
    const { usedSize, backingStorageSize } = await send("Runtime.getHeapUsage");
    const [heap, buffers, webAssembly] = [usedSize, backingStorageSize, wasm.value].map((bytes) => bytes / 2 ** 20);
    return { heap, buffers, webAssembly, total: heap + buffers + webAssembly };
  }

  return { send, memory, close: () => webSocket.close() };
}
