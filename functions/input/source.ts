// `?src=`: a file on a host that the operator trusts. Nothing that the other server says is ever repeated in an error,
// or this would be a way to read pages that only the Worker can reach.
import { RepGridError } from "../../core/grid/errors.js";
import { msg, sentences, type Text } from "../../core/text/message.js";
import { readCapped } from "./capped.js";

const MAX_REDIRECTS = 4;
const TIMEOUT_SECONDS = 5;

function notAllowed(message: Text, code = "src-not-allowed"): RepGridError<number> {
  return new RepGridError(400, code, message, [{ where: "src", message }]);
}

function fetchFailed(message: Text): RepGridError<number> {
  return new RepGridError(422, "src-failed", message, [{ where: "src", message }]);
}

/** `base` is the address that redirected to this one, if any did. */
function allowedAddress(address: string, base: URL | undefined, hosts: readonly string[]): URL {
  const url = URL.parse(address, base?.href);
  if (url?.protocol !== "https:" || url.username || url.password) {
    const finding = base
      ? msg("The address in src redirects to one that is not a plain https:// address.")
      : msg("The address in src is not a plain https:// address.");
    throw notAllowed(sentences(finding, msg("Only those are fetched, with no user name or password.")));
  }
  if (!hosts.includes(url.host)) {
    const finding = base
      ? msg("The address in src redirects to one that is on a host that this server does not fetch from.")
      : msg("The address in src is on a host that this server does not fetch from.");
    const remedy = msg("Post the file instead, or ask the operator to add the host to SOURCE_HOSTS.");
    throw notAllowed(sentences(finding, remedy));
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
      throw fetchFailed(
        msg("The server at src answered with status {status}. Check the address, and that the file is public.", {
          status: response.status,
        }),
      );
    }
    url = allowedAddress(location, url, hosts);
  }
  throw fetchFailed(
    msg("The address in src redirects more than {limit} times. Give the file’s own address.", { limit: MAX_REDIRECTS }),
  );
}

/** Fetches the file at `address`, given the operator's SOURCE_HOSTS. */
export async function fetchSource(address: string, sourceHosts = ""): Promise<Uint8Array> {
  const hosts = sourceHosts.toLowerCase().match(/[^\s,]+/g);
  if (!hosts) {
    const message = msg(
      "This server does not fetch files by src. The operator turns it on by listing trusted hosts in the variable SOURCE_HOSTS in wrangler.toml. Until then, post the file or use data.",
    );
    throw notAllowed(message, "src-disabled");
  }
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), TIMEOUT_SECONDS * 1000);
  try {
    return await follow(address, hosts, controller.signal);
  } catch (error) {
    if (error instanceof RepGridError) throw error;
    const finding = controller.signal.aborted
      ? msg("The file at src did not arrive within the time limit of {seconds} seconds.", { seconds: TIMEOUT_SECONDS })
      : msg("The file at src could not be fetched.");
    throw fetchFailed(sentences(finding, msg("Check the address, or try again later.")));
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}
