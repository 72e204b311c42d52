import type { ConvertOptions, ConvertResult, FileInfo, InfoOptions } from "@scanline/convert";
import {
  type BufferedImage,
  IIOError,
  type ImageDestination,
  ImageIO,
  type ImageIOInstance,
  type ImageIOReadOptions,
  type ImageSource,
  type RenderedImage,
  type WritableImage,
  type WriteOptions,
} from "@scanline/core";
import { mainScript, numCores, startWorker } from "#platform";
import { illegalArgument } from "../messages/errors.js";
import { type PackedImage, packWritable, unpackBufferedImage } from "../messages/images.js";
import type { WorkerLike } from "../messages/port.js";
import { listProviders } from "../messages/providers.js";
import { type CallInit, makeCall } from "./call.js";
import { withStreams } from "./endpoints.js";
import { Scheduler } from "./scheduler.js";

/** The options of {@link createPool}. */
export interface PoolOptions {
  /** The most workers to run. They start when jobs need them. Default: the number of cores. */
  readonly threads?: number | undefined;
  /** How many jobs may wait for a worker, or `Infinity`. One more is a {@link QueueFullError}. Default: 1024. */
  readonly maxQueue?: number | undefined;
  /**
   * A module that registers plug-ins and calls `serve()`, as a path or a URL, or a function that starts a `Worker` on
   * such a module. A bundle and a page need it.
   */
  readonly worker?: string | URL | (() => { postMessage: unknown; terminate(): unknown }) | undefined;
  /** Opens the streams, and has the plug-ins that the default worker is to use. Default: the shared `ImageIO`. */
  readonly io?: ImageIOInstance | undefined;
  /** Where the default worker looks for plug-ins before the application: each `root` that you gave to discovery. */
  readonly roots?: readonly (string | URL)[] | undefined;
}

/** The option that every call of a pool adds to the library's. */
export interface TransferOption {
  /** Moves the source's bytes, or the image's samples, to the worker without a copy. That leaves your array empty. */
  readonly transfer?: boolean | undefined;
}

/** The library's calls, run on other threads. They take the same arguments, and give the same results and errors. */
export interface Pool extends AsyncDisposable {
  /** As `convert` of `@scanline/convert`. A null destination gives the file as `bytes`. */
  convert(
    source: ImageSource,
    destination: null,
    options: Omit<ConvertOptions, "io"> & TransferOption,
  ): Promise<ConvertResult & Required<Pick<ConvertResult, "bytes">>>;
  /** As `convert` of `@scanline/convert`, to a path or a stream. */
  convert(
    source: ImageSource,
    destination: ImageDestination | null,
    options?: Omit<ConvertOptions, "io"> & TransferOption,
  ): Promise<ConvertResult>;
  /** As `info` of `@scanline/convert`. */
  info(source: ImageSource, options?: Omit<InfoOptions, "io"> & TransferOption): Promise<FileInfo>;
  /** As `ImageIO.read`. */
  read(source: ImageSource, options?: (ImageIOReadOptions & TransferOption) | null): Promise<BufferedImage>;
  /** As `ImageIO.encode`. */
  encode(
    image: WritableImage,
    formatName: string,
    options?: (WriteOptions & TransferOption) | null,
  ): Promise<Uint8Array<ArrayBuffer>>;
  /** Refuses new jobs, waits for those that it has, and ends the workers. */
  close(): Promise<void>;
}

const DEFAULT_MAX_QUEUE = 1024;

function checkPoolOptions(options: PoolOptions): void {
  if (typeof options !== "object") throw illegalArgument("createPool takes an object of options");
  const { threads = 1, maxQueue = 0, worker = "", io = ImageIO, roots = [], ...others } = options;
  const [unknown] = Object.keys(others);
  const mistake = [
    unknown && `there is no option \`${unknown}\`; createPool takes threads, maxQueue, worker, io and roots`,
    !(Number.isInteger(threads) && threads >= 1) && "`threads` must be an integer of at least 1",
    !(Math.floor(maxQueue) === maxQueue && maxQueue >= 0) && "`maxQueue` must be an integer of at least 0",
    !(/^(string|function)$/.test(typeof worker) || "href" in Object(worker)) &&
      "`worker` must be a path, a URL, or a function that starts a Worker",
    !io?.registry && "`io` must be an ImageIO",
    !Array.isArray(roots) && "`roots` must be an array of paths or file URLs",
  ].find((each) => typeof each === "string");
  if (mistake) throw illegalArgument(mistake);
}

/** The worker has decoded into a copy of the caller's `destination`. */
function copyInto(destination: BufferedImage, image: BufferedImage): BufferedImage {
  (destination.raster.data as Uint8Array).set(image.raster.data as Uint8Array);
  destination.metadata = image.metadata;
  return destination;
}

/** Makes a pool. It starts no worker until it has a job, and while it has none it does not keep the process alive. */
export function createPool(options?: PoolOptions | null): Pool {
  checkPoolOptions(options ?? {});
  const { threads = numCores(), maxQueue = DEFAULT_MAX_QUEUE, worker, io = ImageIO, roots = [] } = options ?? {};
  const scheduler = new Scheduler({
    threads,
    maxQueue,
    startWorker: () => (typeof worker === "function" ? (worker() as WorkerLike) : startWorker(worker)),
    getSetup: async () => ({
      script: mainScript(),
      roots: roots.map(String),
      providers: worker === undefined ? await listProviders(io) : [],
    }),
  });
  const getStreams = async () => (worker === undefined ? io : withStreams(io));
  const running = new Set<Promise<unknown>>();
  let closing: Promise<void> | undefined;

  async function call<Result>(init: CallInit): Promise<Result> {
    const result = makeCall(getStreams, init, (job) =>
      closing ? job.cancel(new IIOError("ILLEGAL_STATE", "the pool is closed")) : scheduler.submit(job),
    );
    running.add(result);
    return result.finally(() => running.delete(result)) as Promise<Result>;
  }

  const inspect = <Result>(method: "info" | "read", source: ImageSource, options: CallInit["options"]) =>
    call<Result>({
      source: [source],
      options,
      pack: async ({ source }, transfers) => ({ method, source: await source!.pack(transfers) }),
    });

  function close(): Promise<void> {
    closing ??= Promise.allSettled(running).then(() => scheduler.endWorkers());
    return closing;
  }

  return {
    convert: (source: ImageSource, destination: ImageDestination | null, options?: object) =>
      call<ConvertResult & Required<Pick<ConvertResult, "bytes">>>({
        source: [source],
        destination,
        options,
        pack: async ({ source, destination }, transfers) => ({
          method: "convert",
          source: await source!.pack(transfers),
          destination: destination?.pack() ?? null,
        }),
      }),
    info: (source, options) => inspect("info", source, options),
    async read(source, options) {
      const image = await unpackBufferedImage(io, await inspect<PackedImage>("read", source, options));
      return options?.destination ? copyInto(options.destination, image) : image;
    },
    encode(image, formatName, options) {
      const lazyImages: RenderedImage[] = [];
      return call({
        options,
        lazyImages,
        pack: async (_, transfers) => ({
          method: "encode",
          image: packWritable(image, transfers, lazyImages),
          formatName,
        }),
      });
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}
