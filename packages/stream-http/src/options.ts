import type { StreamOptions } from "@scanline/core";
import { checkArgument, maxCacheBytesOf } from "@scanline/stream-cache";

/** How a URL is fetched. `ImageIO.createImageInputStream` takes these too. */
export interface HttpOptions {
  /** Makes the requests, in place of the platform's `fetch`. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Sent with every request to the URL's origin. A redirect to another origin drops them, except in a browser. */
  readonly headers?: NonNullable<RequestInit["headers"]>;
  /** How often a request is repeated after a temporary failure. Default: 3. */
  readonly retries?: number;
  /** How many milliseconds of silence from the server count as such a failure. Default: 30,000. */
  readonly timeout?: number;
  /** The most requests at a time. Default: 6. */
  readonly concurrency?: number;
  /** The most bytes of fetched ranges that are kept. Default: 32 MiB. */
  readonly cacheBytes?: number;
}

declare module "@scanline/core" {
  interface StreamOptions extends HttpOptions {}
}

export type Settings = Required<HttpOptions>;

const DEFAULTS = { retries: 3, timeout: 30_000, concurrency: 6, cacheBytes: 32 * 2 ** 20 };

export function settingsOf(options: StreamOptions): Settings {
  const numberOf = (name: keyof typeof DEFAULTS, min: number) => {
    const value = options[name] ?? DEFAULTS[name];
    checkArgument(typeof value === "number" && value >= min, `${name} must be a number of at least ${min}`);
    return Math.floor(value);
  };
  const fetch = options.fetch ?? globalThis.fetch;
  checkArgument(typeof fetch === "function", "fetch must be a function");
  return {
    fetch,
    headers: options.headers ?? {},
    retries: numberOf("retries", 0),
    timeout: numberOf("timeout", 1),
    concurrency: numberOf("concurrency", 1),
    cacheBytes: Math.min(numberOf("cacheBytes", 0), maxCacheBytesOf(options)),
  };
}
