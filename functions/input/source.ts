// `?src=`: a file on a host that the operator trusts. Nothing that the other server says is ever repeated in an error,
// or this would be a way to read pages that only the Worker can reach.
import { RepGridError } from "../../core/grid/errors.js";
import { readCapped } from "./capped.js";

const MAX_REDIRECTS = 4;
const TIMEOUT_SECONDS = 5;

function refusal(status: 400 | 422, code: string, message: string): RepGridError {
  return new RepGridError(status, code, message, [{ where: "src", message }]);
}

function allowedAddress(address: string, base: URL | undefined, hosts: readonly string[]): URL {
  const url = URL.parse(address, base?.href);
  const subject = base ? "The address in src redirects to one that" : "The address in src";
  if (url?.protocol !== "https:" || url.username || url.password) {
    throw refusal(
      400,
      "src-not-allowed",
      `${subject} is not a plain https:// address. Only those are fetched, with no user name or password.`,
    );
  }
  if (!hosts.includes(url.host)) {
    const remedy = "Post the file instead, or ask the operator to add the host to SOURCE_HOSTS.";
    throw refusal(400, "src-not-allowed", `${subject} is on a host that this server does not fetch from. ${remedy}`);
  }
  return url;
}

async function follow(address: string, hosts: readonly string[], signal: AbortSignal): Promise<Uint8Array> {
  let url = allowedAddress(address, undefined, hosts);
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await fetch(url, { redirect: "manual", signal, headers: { "user-agent": "repgrid-edge" } });
    if (response.ok) return readCapped(response, "src");
    await response.body?.cancel();
    const location = response.status < 400 && response.headers.get("location");
    if (!location) {
      throw refusal(
        422,
        "src-failed",
        `The server at src answered with status ${response.status}. Check the address, and that the file is public.`,
      );
    }
    url = allowedAddress(location, url, hosts);
  }
  throw refusal(
    422,
    "src-failed",
    `The address in src redirects more than ${MAX_REDIRECTS} times. Give the file’s own address.`,
  );
}

/** Fetches the file at `address`, given the operator's SOURCE_HOSTS. */
export async function fetchSource(address: string, sourceHosts = ""): Promise<Uint8Array> {
  const hosts = sourceHosts.toLowerCase().match(/[^\s,]+/g);
  if (!hosts) {
    const how = "The operator turns it on by listing trusted hosts in the variable SOURCE_HOSTS in wrangler.toml.";
    throw refusal(
      400,
      "src-disabled",
      `This server does not fetch files by src. ${how} Until then, post the file or use data.`,
    );
  }
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), TIMEOUT_SECONDS * 1000);
  try {
    return await follow(address, hosts, controller.signal);
  } catch (error) {
    if (error instanceof RepGridError) throw error;
    const cause = controller.signal.aborted
      ? `did not arrive within the time limit of ${TIMEOUT_SECONDS} seconds`
      : "could not be fetched";
    throw refusal(422, "src-failed", `The file at src ${cause}. Check the address, or try again later.`);
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}

/** A reading error with everything from the file taken out of it: only its kind, cells and line numbers are left. */
export function withoutRemoteText({ status, code, problems }: RepGridError): RepGridError {
  const message = "Post the file itself, or open it on this server’s home page, to see what is wrong.";
  const places = problems.flatMap(({ where }) => /\b(?:cell [A-Z]{1,3}\d+|line \d+|row \d+)$/i.exec(where)?.[0] ?? []);
  const detail = `The file at src could not be read as a grid (${code}). ${message}`;
  return new RepGridError(
    status,
    code,
    detail,
    (places.length ? places : ["src"]).map((where) => ({ where, message })),
  );
}
