import { check, isObject } from "../checks.js";
import { asIOError, IIOError, illegalArgument, unsupported } from "../errors.js";
import { ByteArrayImageInputStream } from "../stream/byte-array-streams.js";
import { bytesOfDataUrl } from "../stream/data-url.js";
import type { ImageInputStream } from "../stream/input-stream.js";
import type { ImageOutputStream } from "../stream/output-stream.js";
import { streamPackage } from "./hints.js";
import { instantiate, packageAdvice } from "./lookup.js";
import type { StreamOptions } from "./providers.js";
import type { IIORegistry } from "./registry.js";

interface StreamsByCategory {
  "input-stream": ImageInputStream;
  "output-stream": ImageOutputStream;
}

const URL_LIKE = /^\s*([a-z][\w+]+:\/\/|data:|blob:)/i;
const URL_HINT = "a string is always a path; for a URL, pass new URL(text)";

/** The name of a target's kind in a manifest's `accepts`. It goes by shape, so that polyfills and other realms work. */
function kindOf(target: unknown): string {
  // A string is never a URL, so that a user's text cannot start a request.
  if (typeof target === "string") return "path";
  check(isObject(target), `an image cannot be read from or written to ${String(target)}`);
  const has = (method: PropertyKey) => typeof target[method] === "function";
  if (typeof target.href === "string" && typeof target.protocol === "string")
    return `url:${target.protocol.slice(0, -1)}`;
  if (has("arrayBuffer")) return has("slice") ? "blob" : "response";
  if (has("getReader") || has("getWriter")) return "web-stream";
  if (has("stat") && "fd" in target) return "file-handle";
  return has(Symbol.asyncIterator) || (has("write") && has("on")) ? "node-stream" : "object";
}

/** Asks the providers for this kind of target in turn, those with the preferred cache first. */
export async function openStream<Category extends keyof StreamsByCategory>(
  registry: IIORegistry,
  category: Category,
  target: unknown,
  options: StreamOptions & { readonly useCache: boolean },
): Promise<StreamsByCategory[Category]> {
  const kind = kindOf(target);
  // A stream goes to its provider even after an abort, to be cancelled there. A path or a URL needs no clean-up.
  if (/^(path|url:)/.test(kind)) options.signal?.throwIfAborted();
  const isUrlText = kind === "path" && URL_LIKE.test(target as string);
  const providers = await registry.getServiceProviders(category, ({ info }) => info.accepts?.includes(kind) ?? false);
  const unwanted = options.useCache ? "memory" : "file";
  providers.sort((a, b) => Number(a.info.cache === unwanted) - Number(b.info.cache === unwanted));
  for (const provider of providers) {
    const [open] = await instantiate([provider], async () => provider.load());
    try {
      const stream = await open?.(target, options);
      if (stream) return stream as StreamsByCategory[Category];
    } catch (error) {
      options.signal?.throwIfAborted();
      // The provider's error is dropped, because it and its cause quote the URL, which may be huge or hold a secret.
      throw isUrlText ? new IIOError("IO", `there is no such file: ${URL_HINT}`) : asIOError(error);
    }
  }
  const failure = providers[0]?.getFailure();
  if (failure) throw failure;
  if (kind === "object") throw illegalArgument(`no ${category} provider opens this object`);
  const isOutput = category === "output-stream";
  if (kind === "url:data" && !isOutput) {
    const input: ImageInputStream = new ByteArrayImageInputStream(bytesOfDataUrl((target as URL).href));
    return input as StreamsByCategory[Category];
  }
  const name = streamPackage(kind, isOutput);
  const advice = name ? `: ${(await packageAdvice(registry))(name)}` : "";
  throw unsupported(`no ${category} provider opens a ${kind}${advice}${isUrlText ? ` (${URL_HINT})` : ""}`);
}
