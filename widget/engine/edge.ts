// The engine at the edge: the Worker's API.
import { type ErrorJson, errorFromJson, RepGridError } from "../../core/grid/errors.js";
import { type Message, msg } from "../../core/text/message.js";
import { type Call, givesText, pathOf, type Reply } from "./call.js";

function unexpected(status: number): RepGridError<number> {
  const detail = msg("The server gave an answer that could not be used (status {status}).", { status });
  return new RepGridError(status, "unexpected-answer", detail);
}

function tooManyRequests(seconds: number): Message {
  return seconds
    ? msg("The server has had too many requests. Try again in {seconds, plural, one {# second} other {# seconds}}.", {
        seconds,
      })
    : msg("The server has had too many requests. Try again in a moment.");
}

/** Reads the error in an answer that has an error status. */
export async function readError(response: Response): Promise<RepGridError<number>> {
  const { status, headers } = response;
  const json: Partial<ErrorJson> | null = await response.json().catch(() => null);
  const { code, detail, problems = [] } = json ?? {};
  if (status === 429) {
    return new RepGridError(status, code ?? "rate-limited", tooManyRequests(Number(headers.get("retry-after"))));
  }
  return code && detail ? errorFromJson({ ...json, status, code, detail, problems }) : unexpected(status);
}

/** No content type of our own is set, which spares the browser a preflight request. */
function bodyOf({ body }: Call): BodyInit | undefined {
  if (typeof body !== "object") return body;
  if (body.length === 1) return body[0]?.bytes;
  const form = new FormData();
  for (const { bytes, name = "" } of body) form.append("file", new Blob([bytes]), name);
  return form;
}

/** A Wi-Fi login page also answers with 200, and must not be shown or saved as ours. */
function isOurs({ route }: Call, body: string | Blob, headers: Headers): boolean {
  if (typeof body === "string") return body.startsWith(route.endsWith(".svg") ? "<svg" : "{");
  return headers.has("content-disposition");
}

/** Sends a call to the Worker at an address. Whatever goes wrong, it throws a `RepGridError`. */
export async function askEdge(api: string, call: Call): Promise<Reply> {
  const body = bodyOf(call);
  const method = body === undefined ? "GET" : "POST";
  try {
    const { signal } = call;
    const response = await fetch(`${api}/v1/${pathOf(call)}`, { method, body, signal, referrerPolicy: "no-referrer" });
    if (!response.ok) throw await readError(response);
    const content = await (givesText(call) ? response.text() : response.blob());
    if (!isOurs(call, content, response.headers)) throw unexpected(response.status);
    return { body: content, warnings: JSON.parse(response.headers.get("x-repgrid-warnings") ?? "[]") };
  } catch (error) {
    if (error instanceof RepGridError) throw error;
    const detail = msg("The server could not be reached. Check your connection; nothing you entered is lost.");
    throw new RepGridError(0, "unreachable", detail);
  }
}
