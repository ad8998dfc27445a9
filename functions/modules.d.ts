declare module "*.wasm" {
  const module: WebAssembly.Module;
  export default module;
}

/** Written by scripts/build-site.ts. */
declare module "#release" {
  export const VERSION: string;
  /** A hash of the source and its pinned dependencies: it changes whenever an answer might. */
  export const RELEASE: string;
}

/** Written from scripts/schemas: OpenAPI's named schemas, and what each view is. */
declare module "#schemas" {
  export function schemas(): Readonly<Record<string, object>>;
  export const descriptions: Readonly<Record<string, { readonly summary: string; readonly description: string }>>;
}

/** Written by scripts/build-fonts.ts: the characters of each font, as first and last code points of each run. */
declare module "#font-coverage" {
  export const COVERAGE: Readonly<Record<string, readonly number[]>>;
}

/** The part of it that we use. Node's own types clash with the Worker's. */
declare module "node:zlib" {
  export function crc32(data: Uint8Array): number;
  export function deflateSync(data: Uint8Array, options: { level: number }): Uint8Array;
}
