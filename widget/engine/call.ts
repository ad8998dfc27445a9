// What a panel asks of an engine, and what it gets back.
import type { Warning } from "../../core/grid/findings.js";

/** Options by their kebab-case names. One that is `undefined` is left out. */
export type Query = Readonly<Record<string, string | undefined>>;

/** A file's content. Only several files need their names. */
export interface Upload {
  readonly bytes: ArrayBuffer;
  readonly name?: string;
}

export interface Reply {
  /** Text for JSON and SVG, and a file for the other formats. */
  readonly body: string | Blob;
  /** A JSON answer has its warnings in its body instead. */
  readonly warnings: readonly Warning<string>[];
}

export interface Call {
  readonly engine: { ask(call: Call): Promise<Reply> };
  /** A view and a format, such as `cliques.svg`. */
  readonly route: string;
  readonly query?: Query;
  /** A grid or a study as JSON, or files. */
  readonly body?: string | readonly Upload[];
  /** What the call is about. The previous answer is shown during the wait only if each of these is unchanged. */
  readonly subject?: readonly unknown[];
  readonly signal?: AbortSignal;
}

/** A figure with the warnings of its analysis and drawing. */
export interface Drawing {
  readonly svg: string;
  readonly warnings: readonly Warning<string>[];
}

/** The options that have a value. */
export function given(query: Query): [string, string][] {
  return Object.entries(query).flatMap(([name, value]): [string, string][] =>
    value === undefined ? [] : [[name, value]],
  );
}

/** A call's route and options, as they follow `/v1/`. */
export function pathOf({ route, query = {} }: Call): string {
  const search = new URLSearchParams(given(query)).toString();
  return `${route}${search && `?${search}`}`;
}

export function givesText({ route }: Call): boolean {
  return /\.(json|svg)$/.test(route);
}

export async function getJson<Value>(call: Call): Promise<Value> {
  return JSON.parse(String((await call.engine.ask(call)).body));
}

export async function getDrawing(call: Call): Promise<Drawing> {
  const { body, warnings } = await call.engine.ask(call);
  return { svg: String(body), warnings };
}

export async function getFile(
  call: Call,
): Promise<{ readonly blob: Blob; readonly warnings: readonly Warning<string>[] }> {
  const { body, warnings } = await call.engine.ask(call);
  const type = call.route.endsWith(".svg") ? "image/svg+xml" : "application/json";
  return { blob: typeof body === "string" ? new Blob([body], { type }) : body, warnings };
}
