// Compressions that other packages add, as `extension` providers.
import type { CodecContext, ExtensionSpi } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import type {
  TIFFCompressionData,
  TIFFCompressor,
  TIFFDecompressor,
  TIFFSegment,
  TIFFSegmentSource,
} from "../extension.js";
import { FREE_BYTES } from "../kernels.js";
import type { CompressionScheme, DecompressionScheme, Pieces, Setup } from "./scheme.js";

const DEFAULT_MAX_GROWTH = 2;

export const dataOf = ({ info }: ExtensionSpi): TIFFCompressionData => (info.data ?? {}) as TIFFCompressionData;

const findExtension = (context: CodecContext, role: "reads" | "writes", code: number): ExtensionSpi | undefined =>
  context.getExtensions("tiff").find((extension) => dataOf(extension)[role] === code);

export function segmentOf({ context, coding, plane }: Setup, byteLength: number): TIFFSegment {
  const { fields, littleEndian, type, planes } = coding;
  return {
    width: plane.samplesPerRow / plane.bits.length,
    height: byteLength / plane.rowBytes,
    bitsPerSample: plane.bits,
    sampleFormat: type.sampleFormat,
    littleEndian,
    byteLength,
    fields,
    context,
    checkMemory(numBytes) {
      // The planes of a segment are worked on side by side.
      const total = numBytes * planes.length;
      if (total > FREE_BYTES) context.checkLimit("maxImageBytes", total, "one strip or tile");
    },
  };
}

function sourceOf(compressed: Pieces, { byteLength, checkMemory }: TIFFSegment): TIFFSegmentSource {
  return {
    [Symbol.asyncIterator]: () => compressed,
    async bytes() {
      checkMemory(byteLength);
      const pieces: Uint8Array[] = [];
      let length = 0;
      for await (const piece of compressed) {
        length += piece.length;
        checkMemory(length);
        pieces.push(piece);
      }
      return pieces.length === 1 ? pieces[0]! : concatBytes(pieces);
    },
  };
}

/** Runs a decompressor of the public kind, and keeps it to the segment's length. */
export async function* decompressWith(decompress: TIFFDecompressor, compressed: Pieces, segment: TIFFSegment): Pieces {
  const result = await decompress(sourceOf(compressed, segment), segment);
  let missing = segment.byteLength;
  for await (const piece of ArrayBuffer.isView(result) ? [result] : result) {
    yield piece.subarray(0, missing);
    missing -= piece.length;
    if (missing < 0) return;
  }
}

export function extensionDecompression(context: CodecContext, code: number): DecompressionScheme | undefined {
  const extension = findExtension(context, "reads", code);
  return (
    extension && {
      takesPredictor: dataOf(extension).predictor,
      // It is run to its end, where it may check a sum or free its memory.
      hasChecksum: true,
      decompressor: (setup) =>
        async function* (compressed, length) {
          yield* decompressWith((await extension.load()) as TIFFDecompressor, compressed, segmentOf(setup, length));
        },
    }
  );
}

export function extensionCompression(context: CodecContext, code: number): CompressionScheme | undefined {
  const extension = findExtension(context, "writes", code);
  if (!extension) return undefined;
  const { predictor, lossy, maxGrowth = DEFAULT_MAX_GROWTH } = dataOf(extension);
  return {
    takesPredictor: predictor,
    isLossy: lossy,
    maxGrowth,
    compressor: (setup, quality) => async (rows) => {
      const compress = (await extension.load()) as TIFFCompressor;
      return compress(rows, segmentOf(setup, rows.length), quality);
    },
  };
}
