import type { Warning } from "../../core/grid/errors.js";
import { WORDS } from "../wording.js";
import { Failure, type Trouble } from "./failure.js";

/** Options by their kebab-case names. One that is `undefined` is left out. */
export type Query = Readonly<Record<string, string | undefined>>;

export interface Call {
  /** The address under which `/v1/` lies. */
  readonly api: string;
  /** A view and a format, such as `cliques.svg`. */
  readonly route: string;
  readonly query?: Query;
  /** Sent without a content type of our own, which spares the browser a preflight request. */
  readonly body?: string | ArrayBuffer;
  readonly signal?: AbortSignal;
}

/** A figure with the warnings of its analysis and drawing. */
export interface Drawing {
  readonly svg: string;
  readonly warnings: readonly Warning[];
}

/** The options that have a value. */
export function given(query: Query): [string, string][] {
  return Object.entries(query).flatMap(([name, value]): [string, string][] =>
    value === undefined ? [] : [[name, value]],
  );
}

export function addressOf({ api, route, query = {} }: Call): string {
  const search = new URLSearchParams(given(query)).toString();
  return `${api}/v1/${route}${search && `?${search}`}`;
}

function unexpected(status: number): Failure {
  return new Failure("unexpected-answer", WORDS.trouble.unexpected(status), { status });
}

/** The failure that an answer with an error status stands for. */
export async function refusal(response: Response): Promise<Failure> {
  const { status } = response;
  const problem: Partial<Trouble> | null = await response.json().catch(() => null);
  if (status === 429) {
    return new Failure(
      problem?.code ?? "rate-limited",
      WORDS.trouble.busy(Number(response.headers.get("retry-after"))),
      {
        status,
      },
    );
  }
  if (!problem?.code || !problem.detail) return unexpected(status);
  const { code, detail, problems = [], sheets } = problem;
  return new Failure(code, detail, { status, problems, ...(sheets && { sheets }) });
}

/** Sends a call and reads its answer. Whatever goes wrong, it throws a `Failure`. */
async function send<Value>(call: Call, read: (response: Response) => Promise<Value>): Promise<Value> {
  const { body, signal } = call;
  const method = body === undefined ? "GET" : "POST";
  try {
    const response = await fetch(addressOf(call), { method, body, signal, referrerPolicy: "no-referrer" });
    if (!response.ok) throw await refusal(response);
    return await read(response);
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw error instanceof SyntaxError ? unexpected(200) : new Failure("unreachable", WORDS.trouble.unreachable);
  }
}

export function getJson<Value>(call: Call): Promise<Value> {
  return send(call, (response) => response.json());
}

export function getDrawing(call: Call): Promise<Drawing> {
  return send(call, async (response) => {
    const svg = await response.text();
    // A Wi-Fi login page also answers with 200, and must not be put into the host's page.
    if (!svg.startsWith("<svg")) throw unexpected(response.status);
    return { svg, warnings: warningsOf(response) };
  });
}

export function getFile(call: Call): Promise<{ readonly blob: Blob; readonly warnings: readonly Warning[] }> {
  return send(call, async (response) => ({ blob: await response.blob(), warnings: warningsOf(response) }));
}

function warningsOf({ headers }: Response): readonly Warning[] {
  return JSON.parse(headers.get("x-repgrid-warnings") ?? "[]");
}
