import { IIOError } from "@scanline/core";
import { checkArgument } from "@scanline/stream-cache";
import type { Settings } from "./options.js";

const URL_IN_TEXT = /https?:\/\/\S+/gi;

const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308]);
/** The same bound as `fetch` has. */
const MAX_REDIRECTS = 20;
/** Answers from a redirect's target that are not worth repeating at once: a range past the end, or a request to wait. */
const FINAL_STATUSES = new Set([416, 429, 503]);

interface Target {
  readonly url: string;
  /** Whether the caller's headers go there. */
  readonly sendsHeaders: boolean;
}

interface RangeRequest {
  readonly range: string | undefined;
  readonly signal: AbortSignal;
}

function discard(response: Response): void {
  response.body?.cancel?.().catch(() => {});
}

function parseLocation(location: string, base: string): URL | undefined {
  try {
    const url = new URL(location, base);
    return /^https?:$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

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
  #shortcut: Target | undefined;
  /** Whether we follow redirects ourselves, because `fetch` would pass the caller's headers on to any origin. */
  #followsByHand: boolean;

  constructor(location: URL | string, { fetch, headers }: Settings) {
    const url = parse("HttpImageInputStream takes a URL", () => new URL(location, globalThis.location?.href));
    checkArgument(/^https?:$/.test(url.protocol), `the URL must be http: or https:, not ${url.protocol}`);
    this.#headers = parse("headers must be valid HTTP header names and values", () => new Headers(headers));
    // `fetch` refuses a URL that holds a password.
    if ((url.username || url.password) && !this.#headers.has("authorization")) {
      this.#headers.set("authorization", `Basic ${btoa(percentDecode(`${url.username}:${url.password}`))}`);
    }
    url.username = url.password = "";
    this.#headers.delete("range");
    // `fetch` itself keeps this one header from other origins.
    this.#followsByHand = [...this.#headers.keys()].some((name) => name !== "authorization");
    this.#url = url;
    this.#fetch = fetch;
  }

  /** Sends a GET, for a range when one is given. */
  async get(range: string | undefined, signal: AbortSignal): Promise<Response> {
    const request = { range, signal };
    if (this.#shortcut) {
      const response = await this.#follow(this.#shortcut, request);
      if (response.ok || FINAL_STATUSES.has(response.status)) return response;
      // A signed URL may have expired.
      this.forgetRedirect();
      discard(response);
    }
    return this.#follow({ url: this.#url.href, sendsHeaders: true }, request);
  }

  /** Makes the next request start from the caller's URL, which may now lead to a healthier server. */
  forgetRedirect(): void {
    this.#shortcut = undefined;
  }

  /** Requests a target and follows its redirects. Once they leave the origin, the caller's headers stay behind. */
  async #follow(start: Target, request: RangeRequest): Promise<Response> {
    let target = start;
    for (let count = 0; count <= MAX_REDIRECTS; count++) {
      const isManual = this.#followsByHand;
      const response = await this.#send(target, request);
      if (response.type === "opaqueredirect") {
        // A browser hides the location. Only it can follow the redirect, with headers that the target's CORS allows.
        this.#followsByHand = false;
        continue;
      }
      const location = REDIRECT_STATUSES.has(response.status) && isManual && response.headers.get("location");
      if (location) {
        discard(response);
        target = this.#redirect(target, location);
        continue;
      }
      if (response.ok && response.redirected) this.#remember(this.#redirect(target, response.url), false);
      else if (response.ok && target !== start) this.#remember(target, true);
      return response;
    }
    throw this.error("the server redirected too many times");
  }

  #send({ url, sendsHeaders }: Target, { range, signal }: RangeRequest): Promise<Response> {
    const headers = sendsHeaders ? Object.fromEntries(this.#headers) : {};
    if (range) headers.range = range;
    // A browser's `fetch` must not be called as a method, and its cache would queue the ranges of one URL.
    const fetch = this.#fetch;
    return fetch(url, { headers, signal, cache: "no-store", ...(this.#followsByHand && { redirect: "manual" }) });
  }

  #redirect(from: Target, location: string): Target {
    const url = parseLocation(location, from.url);
    if (!url) throw this.error("the server redirected to something other than an HTTP URL");
    return { url: url.href, sendsHeaders: from.sendsHeaders && url.origin === this.#url.origin };
  }

  /** Keeps a redirect's target for later requests, unless going there directly would change what it receives. */
  #remember(target: Target, wasFollowedByHand: boolean): void {
    // A caller's `fetch` may add credentials, which the platform removes only when it follows the redirect itself.
    const isAnonymous = this.#fetch === globalThis.fetch && [...this.#headers].length === 0;
    if (wasFollowedByHand || isAnonymous || target.sendsHeaders) this.#shortcut = target;
  }

  /** An error that names the file without its query, where signed URLs keep their secret. */
  error(reason: string, cause?: unknown): IIOError {
    const name = this.#url.origin + this.#url.pathname;
    const withoutUrls = reason.replace(URL_IN_TEXT, "the URL");
    // Logging an error prints its cause, so one that quotes a URL is left out.
    return new IIOError("IO", `cannot read ${name}: ${withoutUrls}`, withoutUrls === reason ? { cause } : {});
  }
}
