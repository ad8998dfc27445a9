// The engine at the edge: the Worker's API.
import { WORDS } from "../wording.js";
import { type Call, givesText, pathOf, type Reply } from "./call.js";
import { Failure, type Trouble } from "./failure.js";

function unexpected(status: number): Failure {
  return new Failure("unexpected-answer", WORDS.trouble.unexpected(status), { status });
}

/** The failure that an answer with an error status stands for. */
export async function refusal(response: Response): Promise<Failure> {
  const { status, headers } = response;
  const problem: Partial<Trouble> | null = await response.json().catch(() => null);
  if (status === 429) {
    const wait = Number(headers.get("retry-after"));
    return new Failure(problem?.code ?? "rate-limited", WORDS.trouble.busy(wait), { status });
  }
  if (!problem?.code || !problem.detail) return unexpected(status);
  return new Failure(problem.code, problem.detail, { ...problem, status });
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

/** Sends a call to the Worker at an address. Whatever goes wrong, it throws a `Failure`. */
export async function askEdge(api: string, call: Call): Promise<Reply> {
  const body = bodyOf(call);
  const method = body === undefined ? "GET" : "POST";
  try {
    const { signal } = call;
    const response = await fetch(`${api}/v1/${pathOf(call)}`, { method, body, signal, referrerPolicy: "no-referrer" });
    if (!response.ok) throw await refusal(response);
    const content = await (givesText(call) ? response.text() : response.blob());
    if (!isOurs(call, content, response.headers)) throw unexpected(response.status);
    return { body: content, warnings: JSON.parse(response.headers.get("x-repgrid-warnings") ?? "[]") };
  } catch (error) {
    throw error instanceof Failure ? error : new Failure("unreachable", WORDS.trouble.unreachable);
  }
}
