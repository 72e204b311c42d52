import {
  ByteArrayImageOutputStream,
  type ImageDestination,
  type ImageInputStream,
  ImageIO,
  type ImageIOInstance,
  type ImageOutputStream,
  type ImageSource,
  type StreamOptions,
} from "@scanline/core";
import { releaseSource } from "@scanline/core/support";
import { explainSource, translateError } from "./messages.js";

interface EndpointOptions extends Pick<StreamOptions, "signal" | "limits"> {
  readonly io?: ImageIOInstance | undefined;
}

/** A source or a destination, which is opened when it is needed. A stream of the caller's own is never closed. */
export class Endpoint<Stream extends ImageInputStream> {
  readonly #given: unknown;
  readonly #open: () => Promise<Stream>;
  #opening: Promise<Stream> | undefined;

  constructor(given: unknown, open: () => Promise<Stream>) {
    this.#given = given;
    this.#open = open;
    // A Node stream that fails before it is opened has no listener for its error, which would end the process.
    if (typeof Object(given).on === "function") this.open().catch(() => {});
  }

  open(): Promise<Stream> {
    this.#opening ??= this.#open();
    return this.#opening;
  }

  /** The stream, if it was opened here. */
  async own(): Promise<Stream | undefined> {
    const stream = await this.#opening?.catch(() => undefined);
    return stream === this.#given ? undefined : stream;
  }

  /** A failure to close must not hide the outcome of the work. */
  async close(): Promise<void> {
    await (await this.own())?.close().catch(() => {});
  }
}

/** Opens and closes the streams of one call. */
export class Endpoints {
  readonly #options: EndpointOptions;
  readonly #all: Endpoint<ImageInputStream>[] = [];

  constructor(options: EndpointOptions) {
    this.#options = options;
  }

  input(source: ImageSource): Endpoint<ImageInputStream> {
    return this.#add(source, (io, options) =>
      io.createImageInputStream(source, options).catch((error) => Promise.reject(explainSource(error, source))),
    );
  }

  /** A null destination is memory. */
  output(destination: ImageDestination | null): Endpoint<ImageOutputStream> {
    return this.#add(destination, (io, options) =>
      io.createImageOutputStream(destination ?? new ByteArrayImageOutputStream(), { ...options, replace: true }),
    );
  }

  async close(): Promise<void> {
    await Promise.all(this.#all.map((endpoint) => endpoint.close()));
  }

  #add<Stream extends ImageInputStream>(
    given: unknown,
    open: (io: ImageIOInstance, options: StreamOptions) => Promise<Stream>,
  ): Endpoint<Stream> {
    const { io, signal, limits } = this.#options;
    const endpoint = new Endpoint(given, async () => open(io ?? ImageIO, { signal, limits, oneShot: true }));
    this.#all.push(endpoint);
    return endpoint;
  }
}

/** Runs one call. However it ends, its streams are closed and what is left of its sources is discarded. */
export async function withEndpoints<T>(
  sources: readonly ImageSource[],
  options: EndpointOptions | null | undefined,
  work: (endpoints: Endpoints) => Promise<T>,
): Promise<T> {
  const endpoints = new Endpoints(options ?? {});
  try {
    return await work(endpoints);
  } catch (error) {
    throw options?.signal?.aborted ? options.signal.reason : translateError(error);
  } finally {
    await endpoints.close();
    await Promise.all(sources.map(releaseSource));
  }
}
