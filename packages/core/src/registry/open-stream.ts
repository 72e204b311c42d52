import { check, isObject } from "../checks.js";
import { asIOError, illegalArgument, unsupported } from "../errors.js";
import type { ImageInputStream } from "../stream/input-stream.js";
import type { ImageOutputStream } from "../stream/output-stream.js";
import { STREAM_PACKAGES } from "./hints.js";
import { instantiate } from "./lookup.js";
import type { StreamOptions } from "./providers.js";
import type { IIORegistry } from "./registry.js";

interface StreamsByCategory {
  "input-stream": ImageInputStream;
  "output-stream": ImageOutputStream;
}

/** The word for a source or destination in a manifest's `accepts`. Shapes count, so polyfills and other realms work. */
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
  // A name holds nothing that a provider would have to let go of.
  if (/^(path|url:)/.test(kind)) options.signal?.throwIfAborted();
  const providers = await registry.getServiceProviders(category, ({ info }) => info.accepts?.includes(kind) ?? false);
  const unwanted = options.useCache ? "memory" : "file";
  providers.sort((a, b) => Number(a.info.cache === unwanted) - Number(b.info.cache === unwanted));
  for (const provider of providers) {
    const [open] = await instantiate([provider], async () => provider.load());
    try {
      const stream = await open?.(target, options);
      if (stream) return stream as StreamsByCategory[Category];
    } catch (error) {
      throw options.signal?.aborted ? options.signal.reason : asIOError(error);
    }
  }
  const failure = providers[0]?.getFailure();
  if (failure) throw failure;
  if (kind === "object") throw illegalArgument(`no ${category} provider opens this object`);
  const name =
    category === "output-stream" && /^(url:http|blob|response)/.test(kind) ? undefined : STREAM_PACKAGES[kind];
  throw unsupported(`no ${category} provider opens a ${kind}${name ? `: install @scanline/${name}` : ""}`);
}
