/** Tells the framing page how tall this one is, with the messages that Canvas and WordPress listen for. The height is no secret, so any origin may hear it. */
export function reportHeight(): void {
  const secret = /secret=([A-Za-z0-9]+)/.exec(location.hash)?.[1];
  const report = (): void => {
    const height = Math.ceil(document.body.getBoundingClientRect().height);
    parent.postMessage({ subject: "lti.frameResize", height }, "*");
    if (secret) parent.postMessage({ message: "height", value: height, secret }, "*");
  };
  // WordPress hides the frame until it hears from it, and a browser may not watch sizes in a hidden frame.
  report();
  new ResizeObserver(report).observe(document.body);
  // WordPress's listener can start after our first report; it then says "ready".
  addEventListener("message", ({ source, data }) => {
    if (source === parent && data?.message === "ready") report();
  });
}
