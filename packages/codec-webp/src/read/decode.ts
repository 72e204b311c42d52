import { type DecodeJob, IIOError, ImageTypeSpecifier } from "@scanline/core";
import { type Bitstream, loadChunks } from "../bitstream.js";
import { type Header, RGBA_BYTES } from "../headers.js";

/** What libwebp's memory can grow to, less its own stack, tables and rows. */
const MAX_HEAP_BYTES = 2 ** 31 - 2 ** 24;
/** The share of the progress that goes to the arrival of the file. The rest goes to handing over its rows. */
const LOADING_SHARE = 0.5;
/** RFC 9649 section 3.5.4: an image of few colours is coded with up to this many pixels as one. */
const MAX_BUNDLED_PIXELS = 8;
const RGB_BYTES = 3;
const MIN_BANDS = 16;
const MAX_BAND_BYTES = 512 * 1024;

export const typeOf = ({ hasAlpha }: Header): ImageTypeSpecifier => ImageTypeSpecifier[hasAlpha ? "RGBA8" : "RGB8"];

async function checkMemory(job: DecodeJob, { width, height, isLossless, size }: Bitstream): Promise<void> {
  const pixelBytes = width * height * RGBA_BYTES;
  job.checkLimit("maxImageBytes", Math.max(pixelBytes, size), `decoding the whole ${width}x${height} image`);
  await job.spend({ bytes: pixelBytes, discount: RGBA_BYTES * MAX_BUNDLED_PIXELS });
  // The lossless decoder keeps a whole image of its own beside the result.
  if (pixelBytes * (isLossless ? 2 : 1) + size > MAX_HEAP_BYTES) {
    throw new IIOError("UNSUPPORTED", `the ${width}x${height} image does not fit in libwebp's 2 GiB of memory`);
  }
}

/** Decodes a still image or a frame whole, and puts the rows of the job's region. */
export async function decode(job: DecodeJob, bitstream: Bitstream): Promise<void> {
  await checkMemory(job, bitstream);
  const chunks = await loadChunks(job.input, bitstream, (fraction) => job.progress(fraction * LOADING_SHARE));
  const { decodeChunks } = await import("../decoder.js");
  await job.checkpoint();
  await decodeChunks(bitstream, chunks, (rgba) => putRows(job, bitstream, rgba));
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

/** Packs RGBA into RGB at the start of the same bytes: four pixels into three little-endian words at a time. */
function dropAlpha(pixels: Uint8Array): void {
  const words = new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length / RGBA_BYTES);
  let from = 0;
  let to = 0;
  for (const last = words.length - 4; from <= last; from += 4, to += 3) {
    const second = words[from + 1]!;
    const third = words[from + 2]!;
    words[to] = (words[from]! & 0xffffff) | (second << 24);
    words[to + 1] = ((second >> 8) & 0xffff) | (third << 16);
    words[to + 2] = ((third >> 16) & 0xff) | (words[from + 3]! << 8);
  }
  for (; from < words.length; from++) pixels.copyWithin(from * RGB_BYTES, from * RGBA_BYTES, (from + 1) * RGBA_BYTES);
}
