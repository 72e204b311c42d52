import { crc32 } from "node:zlib";
import { type BufferedImage, IIOError, type ImageIOInstance, type ImageReader, type ReadOptions } from "@scanline/core";
import type { Random } from "./random.js";

/** Low, so that a case that claims a large image is over quickly. */
const limits = { maxImageBytes: 4 << 20, maxMetadataBytes: 1 << 20, maxExpansion: 300 };
const MAX_IMAGES = 8;
const MAX_CONVERTED_PIXELS = 1 << 14;
/** Any other code blames the caller, the machine or the codec for what is the file's fault. */
const REFUSALS = ["UNKNOWN_FORMAT", "CORRUPT", "EOF", "UNSUPPORTED", "LIMIT_EXCEEDED"];

/** These formats' libraries may trap on damaged data, which the codec must survive. Our own kernels may not. */
const MAY_TRAP = ["avif", "heic"];

export const isRefusal = (error: unknown): error is IIOError =>
  error instanceof IIOError &&
  REFUSALS.includes(error.code) &&
  (!(error.cause instanceof WebAssembly.RuntimeError) || MAY_TRAP.includes(error.format ?? ""));

export const checksum = ({ raster: { data } }: BufferedImage): number =>
  crc32(new Uint8Array(data.buffer, data.byteOffset, data.byteLength));

interface Case {
  readonly io: ImageIOInstance;
  readonly file: Buffer;
  readonly random: Random;
  readonly reader: ImageReader;
}

async function regionParam({ reader, random }: Case): Promise<ReadOptions> {
  const [x, y] = [random.below(await reader.getWidth(0)), random.below(await reader.getHeight(0))];
  const sourceRegion = { x, y, width: 1 + random.below(40), height: 1 + random.below(40) };
  return { sourceRegion, sourceSubsampling: { x: 1 + random.below(3), y: 1 + random.below(3) } };
}

async function readEverything({ reader, random }: Case): Promise<void> {
  const renderSize = random.oneIn(6) ? { width: 1 + random.below(9), height: 1 } : null;
  const param = {
    allowPartial: random.oneIn(3),
    autoOrient: random.oneIn(3),
    composite: !random.oneIn(4),
    sourceRenderSize: renderSize,
  };
  if (random.oneIn(4)) reader.addIIOReadUpdateListener({ imageUpdate() {} });
  let count = 0;
  for await (const { image, metadata } of reader.readAll(Array(MAX_IMAGES).fill(param))) {
    if (image.width * image.height <= MAX_CONVERTED_PIXELS) image.toRGBA8();
    metadata?.getAsTree("standard");
    if (++count === MAX_IMAGES) break;
  }
  (await reader.getStreamMetadata())?.getAsTree();
}

async function readRegion(subject: Case): Promise<void> {
  const { reader, random } = subject;
  await reader[reader.canReadRaster() && random.oneIn(3) ? "readRaster" : "read"](0, await regionParam(subject));
}

/** Takes the file's metadata and pixels through a writer, whose output must be readable. */
async function convert(subject: Case): Promise<void> {
  const { io, reader, random } = subject;
  const [own, writable] = [await reader.getFormatName(), await io.getWriterFormatNames()];
  const format = random.oneIn(2) && writable.includes(own) ? own : random.pick(writable);
  const isSmall = (await reader.getWidth(0)) * (await reader.getHeight(0)) <= MAX_CONVERTED_PIXELS;
  const image = await reader.readAsRenderedImage(0, isSmall && random.oneIn(2) ? null : await regionParam(subject));
  await io.read(await io.encode(image, format, { limits })).catch((cause: Error) => {
    throw new Error(`our own ${format} cannot be read: ${cause.message}`, { cause });
  });
}

/** The same bytes give the same pixels, whatever was decoded before and however they arrive. */
async function readTwice({ io, file, random }: Case): Promise<void> {
  const param = { limits, allowPartial: true, onWarning: ({ code }: { code: string }) => codes.add(code) };
  const codes = new Set<string>();
  const first = checksum(await io.read(file, param));
  const size = 1 + random.below(file.length);
  const chunks = Array.from({ length: Math.min(8, Math.ceil(file.length / size)) }, (_, i) =>
    file.subarray(i * size, i === 7 ? undefined : (i + 1) * size),
  );
  // How much of a damaged image arrives may depend on the chunks, and a pipe has no length to tell a weak signature by.
  const source = codes.has("partial-image") ? file : new Blob(chunks.map((chunk) => new Uint8Array(chunk))).stream();
  if (checksum(await io.read(source, param)) !== first) throw new Error("two reads of one file gave different pixels");
}

const USES = [readEverything, readEverything, readEverything, readRegion, convert, readTwice];

/** Uses a file in one of the ways that programs do. Gives how it ended, and throws what no file may cause. */
export async function exercise(io: ImageIOInstance, file: Buffer, random: Random): Promise<string> {
  try {
    await using reader = await io.createImageReader(await io.createImageInputStream(file));
    reader.setDefaults({ limits });
    await random.pick(USES)({ io, file, random, reader });
    return "image";
  } catch (error) {
    if (isRefusal(error)) return error.code;
    throw error;
  }
}
