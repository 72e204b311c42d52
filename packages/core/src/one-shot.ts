import { illegalState } from "./errors.js";
import type { BufferedImage } from "./image/buffered-image.js";
import { type ReadOptions, toReadOptions } from "./param/read-param.js";
import type { WriteOptions } from "./param/write-param.js";
import { Cancellation } from "./pipeline/cancellation.js";
import { requireReaderFor, requireWriter } from "./registry/lookup.js";
import type { StreamOptions } from "./registry/providers.js";
import type { IIORegistry } from "./registry/registry.js";
import type { ImageInputStream } from "./stream/input-stream.js";
import type { ImageOutputStream } from "./stream/output-stream.js";
import { snapshotParam } from "./write/foreign-param.js";
import type { WritableImage } from "./write/image-writer.js";

/** The options of `ImageIO.read`. */
export interface ImageIOReadOptions extends ReadOptions {
  /** Which page or frame to read. Default: 0. */
  imageIndex?: number | undefined;
  /** Leaves the image's metadata null, which saves reading it. */
  ignoreMetadata?: boolean | undefined;
}

/** Opens a stream for one call, which then closes it. */
export type Opener<Stream> = (options: StreamOptions) => Promise<Stream>;

/** Runs `work` on a stream, and closes the stream afterwards when it is not the caller's. */
async function withStream<Stream extends ImageInputStream, T>(
  stream: Stream | Opener<Stream>,
  { signal, limits }: StreamOptions,
  work: (stream: Stream, cancellation: Cancellation) => Promise<T>,
): Promise<T> {
  const cancellation = new Cancellation(signal);
  let opening: Promise<Stream> | undefined;
  try {
    // Open it even if the signal has aborted already: the provider then cancels the caller's source or destination.
    if (typeof stream === "function") {
      opening = stream({ signal: signal && cancellation.signal, limits, oneShot: true, replace: true });
    }
    cancellation.throwIfCancelled();
    return await work(opening ? await cancellation.race(opening) : (stream as Stream), cancellation);
  } finally {
    // A failure to close must not hide the outcome. After an abort, `close` does not wait for a stalled peer.
    await opening?.then((opened) => opened.close()).catch(() => {});
    cancellation.end();
  }
}

export function readOnce(
  registry: IIORegistry,
  source: ImageInputStream | Opener<ImageInputStream>,
  param?: ImageIOReadOptions | null,
): Promise<BufferedImage> {
  const options: ImageIOReadOptions = { consumeInput: typeof source === "function", ...toReadOptions(param) };
  return withStream(source, options, async (input, cancellation) => {
    const reader = await cancellation.race(requireReaderFor(registry, input));
    reader.setInput(input, false, options.ignoreMetadata);
    try {
      return await reader.read(options.imageIndex ?? 0, options);
    } finally {
      reader.dispose();
    }
  });
}

export async function writeOnce(
  registry: IIORegistry,
  { image, formatName, param }: { image: WritableImage; formatName: string; param?: WriteOptions | null },
  destination: ImageOutputStream | Opener<ImageOutputStream>,
): Promise<void> {
  const options = snapshotParam(param);
  // Abort the destination and reject, without loading a writer.
  if (options.signal?.aborted) return withStream(destination, options, async () => {});
  const writer = await requireWriter(registry, formatName);
  let wasAborted = false;
  writer.addIIOWriteProgressListener({
    writeAborted: () => {
      wasAborted = true;
    },
  });
  await withStream(destination, options, async (output, cancellation) => {
    writer.setOutput(output);
    await writer.write(null, image, options).finally(() => writer.dispose());
    // Half a file must not replace a whole one.
    if (wasAborted) throw illegalState("the write was aborted");
    cancellation.throwIfCancelled();
    if (typeof destination !== "function") return;
    await output.commit().catch((error) => Promise.reject(cancellation.isCancelled ? cancellation.reason : error));
  });
}
