import { IIOError } from "@scanline/core";
import { checkArgument } from "@scanline/stream-cache";
import type { Settings } from "./options.js";

const URL_IN_TEXT = /https?:\/\/\S+/gi;

/** The platform's errors quote the value at fault, which may be a secret, so they are not passed on. */
function parse<T>(reason: string, construct: () => T): T {
  try {
    return construct();
  } catch {
    throw new IIOError("ILLEGAL_ARGUMENT", reason);
  }
}

const percentDecode = (text: string): string =>
  text.replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));

/** Where a file's requests go, and with which credentials. */
export class Endpoint {
  readonly #url: URL;
  readonly #headers: Headers;
  readonly #fetch: Settings["fetch"];
  /** Where a redirect has led. Going there directly saves a round trip for each range. */
  #shortcut: string | undefined;

  constructor(location: URL | string, { fetch, headers }: Settings) {
    const url = parse("HttpImageInputStream takes a URL", () => new URL(location, globalThis.location?.href));
    checkArgument(/^https?:$/.test(url.protocol), `the URL must be http: or https:, not ${url.protocol}`);
    this.#headers = parse("headers must be valid HTTP header names and values", () => new Headers(headers));
    // `fetch` refuses a URL that holds a password.
    if ((url.username || url.password) && !this.#headers.has("authorization")) {
      this.#headers.set("authorization", `Basic ${btoa(percentDecode(`${url.username}:${url.password}`))}`);
    }
    url.username = url.password = "";
    this.#url = url;
    this.#fetch = fetch;
  }

  /** Sends a GET, for a range when one is given. */
  async get(range: string | undefined, signal: AbortSignal): Promise<Response> {
    const headers = Object.fromEntries(this.#headers);
    delete headers.range;
    if (range) headers.range = range;
    const shortcut = this.#shortcut;
    // A browser's `fetch` must not be called as a method, and its cache would queue the ranges of one URL.
    const fetch = this.#fetch;
    const response = await fetch(shortcut ?? this.#url.href, { headers, signal, cache: "no-store" });
    if (shortcut && !response.ok) {
      // A signed address has perhaps expired.
      this.#shortcut = undefined;
      response.body?.cancel?.().catch(() => {});
      return this.get(range, signal);
    }
    if (response.redirected && response.ok && this.#mayGoStraightTo(response.url)) this.#shortcut = response.url;
    return response;
  }

  /** `fetch` keeps credentials from another origin only when it follows the redirect itself. */
  #mayGoStraightTo(url: string): boolean {
    const isAnonymous = this.#fetch === globalThis.fetch && [...this.#headers].length === 0;
    return isAnonymous || new URL(url).origin === this.#url.origin;
  }

  /** An error that names the file without its query, where signed URLs keep their secret. */
  error(reason: string, cause?: unknown): IIOError {
    const name = this.#url.origin + this.#url.pathname;
    return new IIOError("IO", `cannot read ${name}: ${reason.replace(URL_IN_TEXT, "the URL")}`, { cause });
  }
}
