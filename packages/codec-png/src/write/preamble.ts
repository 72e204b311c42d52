import { type Dimension, type EncodeJob, IIOError, type ImageTypeSpecifier } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import { encodeChunk, MAX_UINT, SIGNATURE } from "../chunk.js";
import { encodeMetadata, encodeOtherChunks } from "../metadata/encode.js";
import { PNG_METADATA } from "../metadata/format.js";
import type { PNGMetadata } from "../metadata/types.js";
import type { PixelFormat } from "../pixel-format.js";
import { encodeIntegers, encodeRecord, IHDR } from "../records.js";

const OPAQUE = 255;
const BLACK = Uint8Array.of(0, 0, 0, OPAQUE);

export const nativeOf = (metadata: EncodeJob["metadata"]): PNGMetadata => metadata?.as(PNG_METADATA).native ?? {};

/** The PLTE and tRNS chunks that a type needs. */
function encodeColors({ palette, colorKey }: ImageTypeSpecifier, { bitDepth }: PixelFormat): Uint8Array[] {
  if (!palette) return colorKey ? [encodeChunk("tRNS", encodeIntegers(colorKey, 2))] : [];
  const entries = palette.length > 0 ? palette.subarray(0, 4 << bitDepth) : BLACK;
  const PLTE = encodeChunk(
    "PLTE",
    entries.filter((_, i) => i % 4 < 3),
  );
  const alphas = entries.filter((_, i) => i % 4 === 3);
  const numAlphas = alphas.findLastIndex((alpha) => alpha !== OPAQUE) + 1;
  return numAlphas > 0 ? [PLTE, encodeChunk("tRNS", alphas.subarray(0, numAlphas))] : [PLTE];
}

/** Everything in a file after its pixels. */
export const encodeEnding = (metadata: PNGMetadata): Uint8Array =>
  concatBytes([encodeOtherChunks(metadata, true), encodeChunk("IEND")]);

/** Everything in a file before its pixels. */
export async function encodePreamble(
  job: EncodeJob,
  format: PixelFormat,
  { width, height }: Dimension,
): Promise<Uint8Array> {
  if (Math.max(width, height) > MAX_UINT)
    throw new IIOError("UNSUPPORTED", `PNG cannot hold ${width}x${height} pixels`);
  const { beforePalette, afterPalette } = await encodeMetadata(nativeOf(job.metadata), format, job);
  const header = encodeChunk("IHDR", encodeRecord(IHDR, { width, height, ...format }));
  return concatBytes([SIGNATURE, header, ...beforePalette, ...encodeColors(job.type, format), ...afterPalette]);
}
