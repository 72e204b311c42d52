// Streams are opened on the calling thread. So a worker owns no temporary file, and can be ended at any moment.
import {
  createImageIO,
  type ImageDestination,
  type ImageInputStream,
  type ImageIOInstance,
  type ImageOutputStream,
  type ImageSource,
  type StreamOptions,
} from "@scanline/core";
import { bytesOf, releaseSource } from "@scanline/core/support";
import { streamPlugins } from "#platform";
import type { Transfers } from "../messages/buffers.js";
import type { PackedSource, RemoteEndpoint, StreamState } from "../messages/protocol.js";

const ignore = () => {};

let ownStreams: Promise<ImageIOInstance> | undefined;

/** Gives the `ImageIO` that opens streams. */
export type GetStreams = () => Promise<ImageIOInstance>;

/** `io`, unless it has no streams: a bundle may register its plug-ins in the worker's entry alone. */
export async function withStreams(io: ImageIOInstance): Promise<ImageIOInstance> {
  if ((await io.registry.getServiceProviders("output-stream")).length > 0) return io;
  ownStreams ??= streamPlugins().then((plugins) => createImageIO({ plugins }));
  return ownStreams;
}

const isImageStream = (value: unknown): value is ImageInputStream => typeof Object(value).readAt === "function";
const isUrl = (value: unknown): value is URL => typeof Object(value).href === "string" && "protocol" in Object(value);
const isBuffer = (value: unknown): value is ArrayBuffer => /ArrayBuffer]$/.test(Object.prototype.toString.call(value));

export const stateOf = (stream: ImageInputStream): StreamState => ({
  position: stream.getStreamPosition(),
  isCached: stream.isCached(),
});

/** A source or a destination. It is opened when the worker needs it, and a stream of the caller's own is never closed. */
abstract class Endpoint<Stream extends ImageInputStream> {
  protected readonly given: unknown;
  protected readonly getStreams: GetStreams;
  /** For a stream of the caller's own, how it stood at first. */
  protected readonly borrowed: StreamState | undefined;
  readonly #options: StreamOptions;
  #opening: Promise<Stream> | undefined;
  #isClosed = false;

  constructor(given: unknown, getStreams: GetStreams, options: StreamOptions) {
    this.given = given;
    this.getStreams = getStreams;
    this.borrowed = isImageStream(given) ? stateOf(given) : undefined;
    this.#options = { ...options, oneShot: true };
    // A Node stream that fails while its job waits has no listener for the error, which would end the process.
    // Its provider finds the error in `errored`.
    if (typeof Object(given).on === "function") Object(given).on("error", ignore);
  }

  protected abstract openWith(io: ImageIOInstance, options: StreamOptions): Promise<Stream>;

  open(): Promise<Stream> {
    if (this.#isClosed && !this.#opening) return Promise.reject(new Error("the job has ended"));
    this.#opening ??= isImageStream(this.given)
      ? Promise.resolve(this.given as Stream)
      : this.getStreams().then((io) => this.openWith(io, this.#options));
    return this.#opening;
  }

  /** The stream, if it has been opened. */
  protected async opened(): Promise<Stream | undefined> {
    return this.#opening?.catch(() => undefined);
  }

  /** A failure to close must not hide the outcome of the job. */
  async close(): Promise<void> {
    this.#isClosed = true;
    const stream = await this.opened();
    if (stream !== this.given) await stream?.close().catch(ignore);
    if (!Object(this.given).destroyed) Object(this.given).removeListener?.("error", ignore);
  }
}

export class Source extends Endpoint<ImageInputStream> {
  protected openWith(io: ImageIOInstance, options: StreamOptions): Promise<ImageInputStream> {
    return io.createImageInputStream(this.given as ImageSource, options);
  }

  async pack(transfers: Transfers): Promise<PackedSource> {
    const { given, borrowed } = this;
    if (ArrayBuffer.isView(given)) return { kind: "bytes", bytes: transfers.add(bytesOf(given)) };
    if (isBuffer(given)) return { kind: "bytes", bytes: transfers.add(new Uint8Array(given)) };
    if (typeof given === "string") {
      // Another package may give paths another meaning.
      if ((await this.#providerName("path")) === "@scanline/stream-file") return { kind: "path", path: given };
    } else if (isUrl(given) && given.protocol !== "file:") {
      const isOpenedHere = await this.#providerName(`url:${given.protocol.slice(0, -1)}`);
      if (!isOpenedHere) return { kind: "url", href: given.href };
    }
    return { kind: "remote", borrowed };
  }

  override async close(): Promise<void> {
    await super.close();
    await releaseSource(this.given);
  }

  /** The package that opens a kind of source on this thread, if any does. */
  async #providerName(kind: string): Promise<string | undefined> {
    const providers = await (await this.getStreams()).registry.getServiceProviders("input-stream");
    const provider = providers.find(({ info }) => info.accepts?.includes(kind));
    return provider && (provider.getVendorName() ?? "the application");
  }
}

export class Destination extends Endpoint<ImageOutputStream> {
  protected openWith(io: ImageIOInstance, options: StreamOptions): Promise<ImageOutputStream> {
    return io.createImageOutputStream(this.given as ImageDestination, { ...options, replace: true });
  }

  pack(): RemoteEndpoint {
    const { given, borrowed } = this;
    const pathname: unknown = typeof given === "string" ? given : Object(given).pathname;
    return { kind: "remote", borrowed, pathname: typeof pathname === "string" ? pathname : undefined };
  }

  /** Puts a new file in the old one's place. */
  async commit(): Promise<void> {
    if (!this.borrowed) await (await this.open()).commit();
  }

  /** After a cancellation, so that closing need not wait for a stalled peer. */
  async abandon(): Promise<void> {
    // The library opens a Node stream at once, and its provider then destroys it on an abort.
    if (typeof Object(this.given).on === "function") this.open().catch(ignore);
    (await this.opened())?.abandon(this.borrowed?.position ?? 0);
  }
}
