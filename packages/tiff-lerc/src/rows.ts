// How libtiff and GDAL lay a strip or tile out in a LERC blob.
import type { TIFFSegment } from "@scanline/codec-tiff";
import { IIOError } from "@scanline/core";
import { corrupt } from "@scanline/core/support";
import type { BlobInfo, Decoded } from "./library.js";

/** In the order of LERC's codes for them. */
const DATA_TYPES = ["signed8", "unsigned8", "signed16", "unsigned16", "signed32", "unsigned32", "float32", "float64"];
const OPAQUE = 0xff;

export function dataTypeOf({ sampleFormat, bitsPerSample }: TIFFSegment): number {
  const depths = [...new Set(bitsPerSample)].join(" and ");
  const dataType = DATA_TYPES.indexOf(sampleFormat + depths);
  if (dataType < 0) throw new IIOError("UNSUPPORTED", `LERC cannot hold ${sampleFormat} samples of ${depths} bits`);
  return dataType;
}

/** An 8-bit alpha band that is only 0 or 255 is stored as the blob's mask. */
const isAlphaInMask = ({ depth, numBands }: BlobInfo, { sampleFormat, bitsPerSample }: TIFFSegment): boolean =>
  sampleFormat === "unsigned" && bitsPerSample[0] === 8 && numBands === 1 && depth === bitsPerSample.length - 1;

/** Refuses a blob that is not the segment's, before any memory is taken for its samples. */
export function checkBlob(info: BlobInfo, segment: TIFFSegment, dataType: number): void {
  const { width, height, depth, numBands } = info;
  const numSamples = segment.bitsPerSample.length;
  // Floats that are NaN in some bands only are stored band by band, each with a mask.
  const hasSamples =
    (depth * numBands === numSamples && Math.min(depth, numBands) === 1) || isAlphaInMask(info, segment);
  if (width === segment.width && height === segment.height && hasSamples && info.dataType === dataType) return;
  const found = `${width}x${height}x${depth * numBands} ${DATA_TYPES[info.dataType]}`;
  throw corrupt(
    `the LERC data is ${found}, not ${segment.width}x${segment.height}x${numSamples} ${DATA_TYPES[dataType]}`,
  );
}

function withAlpha({ samples, masks, info: { width, height, depth, numMasks } }: Decoded): Uint8Array {
  const rows = new Uint8Array(width * height * (depth + 1));
  for (let pixel = 0, from = 0, to = 0; pixel < width * height; pixel++) {
    for (let i = 0; i < depth; i++) rows[to++] = samples[from++]!;
    rows[to++] = numMasks === 0 || masks[pixel] ? OPAQUE : 0;
  }
  return rows;
}

/** Invalid floats become NaN. Invalid integers stay 0. */
function markInvalid({ samples, masks, info }: Decoded, bits: number): void {
  const { buffer, byteOffset, length } = samples;
  const floats = new (bits === 32 ? Float32Array : Float64Array)(buffer, byteOffset, (length * 8) / bits);
  const numPixels = info.width * info.height;
  for (let band = 0, at = 0; band < info.numBands; band++) {
    const mask = masks.subarray(info.numMasks > 1 ? band * numPixels : 0);
    for (let pixel = 0; pixel < numPixels; pixel++, at += info.depth) {
      if (!mask[pixel]) floats.fill(Number.NaN, at, at + info.depth);
    }
  }
}

function interleave(bands: Uint8Array, numBands: number, sampleBytes: number): Uint8Array {
  const rows = new Uint8Array(bands.length);
  for (let band = 0, from = 0; band < numBands; band++) {
    for (let to = band * sampleBytes; to < rows.length; to += numBands * sampleBytes) {
      for (let i = 0; i < sampleBytes; i++) rows[to + i] = bands[from++]!;
    }
  }
  return rows;
}

/**
 * A copy of the decoded samples, as a segment's rows. For a big-endian file, libtiff swaps the bytes of each sample
 * before LERC sees it, so the samples are in the file's byte order already.
 */
export function toRows(decoded: Decoded, segment: TIFFSegment): Uint8Array {
  const { info, samples } = decoded;
  const bits = segment.bitsPerSample[0]!;
  if (isAlphaInMask(info, segment)) return withAlpha(decoded);
  if (segment.sampleFormat === "float" && info.numMasks > 0) markInvalid(decoded, bits);
  return info.numBands > 1 ? interleave(samples, info.numBands, bits / 8) : samples.slice();
}
