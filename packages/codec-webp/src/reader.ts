import { checkExpansion, isLargeClaim } from "@scanline/codec-support";
import {
  type DecodeJob,
  IIOError,
  ImageReader,
  ImageTypeSpecifier,
  type ReadContext,
  type StoredImage,
} from "@scanline/core";
import { type Bitstream, findBitstream, loadChunks } from "./bitstream.js";
import { createModule, wasm } from "./generated/decoder.js";
import { createVP8X, Feature, type Header, readHeader } from "./headers.js";
import { attempt, LibWebP, MAX_HEAP_BYTES, RGBA_BYTES } from "./libwebp.js";
import { readMetadata } from "./metadata.js";
import { assemble, FILE_HEADER_SIZE, readFileEnd, walkChunks } from "./riff.js";

const libwebp = new LibWebP<{ decode(file: Uint8Array): Uint8ClampedArray | null }>({ createModule, wasm });

const { RGB8, RGBA8 } = ImageTypeSpecifier;
/** The share of the progress that goes to the arrival of the file. The rest goes to handing over its rows. */
const LOADING_SHARE = 0.5;
/** RFC 9649 section 3.5.4: an image of few colours is coded with up to this many pixels as one. */
const MAX_BUNDLED_PIXELS = 8;
const MIN_BANDS = 16;
const MAX_BAND_BYTES = 512 * 1024;

/** Reads still WebP images, lossy and lossless. libwebp decodes each one whole, in one call. */
export class WebPImageReader extends ImageReader {
  protected override formatName = "webp";

  protected async readFirstImage({ input }: ReadContext): Promise<StoredImage> {
    const end = await readFileEnd(input);
    const { value: first } = await walkChunks(input, FILE_HEADER_SIZE, end).next();
    if (!first) throw new IIOError("CORRUPT", "the file has no chunks", { offset: FILE_HEADER_SIZE });
    const canvas = await readHeader(input, first);
    let found: Bitstream | undefined;
    const bitstream = async ({ input }: ReadContext) => (found ??= matching(canvas, await findBitstream(input, end)));
    return {
      width: canvas.width,
      height: canvas.height,
      numImages: 1,
      type: async (context) => ((await bitstream(context)).hasAlpha ? RGBA8 : RGB8),
      async decode(job) {
        await decode(job, await bitstream(job));
        await job.input.seek(end);
      },
      readMetadata: (context) => readMetadata(context, end),
    };
  }
}

function matching(canvas: Header, bitstream: Bitstream): Bitstream {
  const [size, canvasSize] = [bitstream, canvas].map(({ width, height }) => `${width}x${height}`);
  if (size !== canvasSize) throw new IIOError("CORRUPT", `the image is ${size} and its canvas ${canvasSize}`);
  return { ...bitstream, hasAlpha: bitstream.hasAlpha || canvas.hasAlpha };
}

async function checkMemory(job: DecodeJob, { width, height, isLossless, size }: Bitstream): Promise<void> {
  const pixelBytes = width * height * RGBA_BYTES;
  job.checkLimit("maxImageBytes", Math.max(pixelBytes, size), `decoding the whole ${width}x${height} image`);
  if (isLargeClaim(job, pixelBytes)) await checkExpansion(job, (width * height) / MAX_BUNDLED_PIXELS, size);
  // The lossless decoder keeps a whole image of its own beside the result, and the file is copied on its way in.
  if (pixelBytes * (isLossless ? 2 : 1) + 2 * size > MAX_HEAP_BYTES) {
    throw new IIOError("UNSUPPORTED", `the ${width}x${height} image does not fit in libwebp's 2 GiB of memory`);
  }
}

async function decode(job: DecodeJob, bitstream: Bitstream): Promise<void> {
  await checkMemory(job, bitstream);
  const chunks = await loadChunks(job.input, bitstream, (fraction) => job.progress(fraction * LOADING_SHARE));
  // libwebp sees only what has been checked, so it decodes the size that the limits allowed.
  const file = assemble(chunks.length > 1 ? [createVP8X(bitstream, Feature.ALPHA), ...chunks] : chunks);
  const decoder = await libwebp.instantiate();
  await job.checkpoint();
  const kind = bitstream.isLossless ? "VP8L" : "VP8";
  const rgba = attempt(() => decoder.decode(file), "CORRUPT", `the ${kind} image data is damaged`);
  await putRows(job, bitstream, new Uint8Array(rgba.buffer));
}

async function putRows(job: DecodeJob, { width, hasAlpha }: Header, rgba: Uint8Array): Promise<void> {
  const { y: top, height: numRows } = job.region;
  const rowBytes = width * RGBA_BYTES;
  const bandHeight = Math.ceil(Math.min(numRows / MIN_BANDS, MAX_BAND_BYTES / rowBytes));
  for (let done = 0; done < numRows; done += bandHeight) {
    const [y, height] = [top + done, Math.min(bandHeight, numRows - done)];
    const data = rgba.subarray(y * rowBytes, (y + height) * rowBytes);
    if (!hasAlpha) dropAlpha(data);
    await job.put({ x: 0, y, width, height, data });
    job.progress(LOADING_SHARE + ((1 - LOADING_SHARE) * (done + height)) / numRows);
  }
}

/** Packs RGBA into RGB at the start of the same array. */
function dropAlpha(pixels: Uint8Array): void {
  for (let from = 0, to = 0; from < pixels.length; from += RGBA_BYTES) {
    pixels[to++] = pixels[from]!;
    pixels[to++] = pixels[from + 1]!;
    pixels[to++] = pixels[from + 2]!;
  }
}
