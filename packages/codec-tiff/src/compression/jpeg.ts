// TIFF Technical Note 2: each segment is a JPEG file, whose tables may be in the JPEGTables field instead.
import { joinBytes } from "@scanline/codec-support";
import { BufferedImage, ImageTypeSpecifier, type Raster, type ReadOptions, type WriteOptions } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import { corrupt, unsupported } from "../errors.js";
import { type Coding, chromaSubsamplingOf } from "../structure/coding.js";
import { bytesAt, Compression, Photometric, Tag } from "../tags.js";
import type { CompressionScheme, DecompressionScheme, OnShare, Pieces, Setup } from "./scheme.js";

const MARKER_BYTES = 2;
const SOI = 0xd8;
const EOI = 0xd9;
const MAX_COMPONENTS = 4;
/** Generous room for a segment's markers, beyond what its pixels could take. */
const MAX_HEADER_BYTES = 2 ** 20;
const USUAL_HEADER_BYTES = 4096;
const MAX_SURPLUS_BYTES = 2 * MAX_HEADER_BYTES;
const MAX_GROWTH = 3;
const CHROMA_NAMES: Readonly<Record<string, string>> = {
  "1x1": "4:4:4",
  "2x1": "4:2:2",
  "1x2": "4:4:0",
  "2x2": "4:2:0",
  "4x1": "4:1:1",
};

const hasMarker = (bytes: Uint8Array, at: number, marker: number): boolean =>
  bytes.at(at) === 0xff && bytes.at(at + 1) === marker;

/** Whether the JPEG codec turns this image's samples into RGB and back, which it does best. */
export const isConvertedByJpeg = ({ compression, photometric, planes }: Coding): boolean =>
  compression === Compression.Jpeg && photometric === Photometric.YCbCr && planes[0]!.bits.length === 3;

function chromaNameOf({ fields }: Coding): string | undefined {
  const { x, y } = chromaSubsamplingOf(fields);
  return CHROMA_NAMES[`${x}x${y}`];
}

export const canWriteJpegChroma = (coding: Coding): boolean =>
  isConvertedByJpeg(coding) && chromaNameOf(coding) !== undefined;

/** A segment as a whole JPEG file. */
export function withJpegTables(segment: Uint8Array, { fields }: Coding): Uint8Array {
  const tables = bytesAt(fields, Tag.JPEGTables);
  if (!tables || !hasMarker(tables, 0, SOI) || !hasMarker(segment, 0, SOI)) return segment;
  const end = hasMarker(tables, -MARKER_BYTES, EOI) ? -MARKER_BYTES : undefined;
  return concatBytes([tables.subarray(0, end), segment.subarray(MARKER_BYTES)]);
}

function checkPlane({ plane: { bits } }: Setup): void {
  if (bits.some((depth) => depth !== 8))
    throw unsupported(`JPEG compression of ${bits[0]}-bit samples is not supported`);
  if (bits.length > MAX_COMPONENTS) throw unsupported(`JPEG compression of ${bits.length} bands is not supported`);
}

async function gather({ context }: Setup, compressed: Pieces, maxLength: number): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let length = 0;
  for await (const piece of compressed) {
    length += piece.length;
    if (length > MAX_HEADER_BYTES) context.checkLimit("maxImageBytes", length, "a JPEG strip or tile");
    pieces.push(piece);
    if (length >= maxLength) break;
  }
  return joinBytes(pieces);
}

/** Some writers cut the tiles at the right edge down to the image. */
function* paddedRows({ data, width, height, numBands }: Raster, rowBytes: number): Generator<Uint8Array> {
  const row = new Uint8Array(rowBytes);
  for (let y = 0, length = width * numBands; y < height; y++) {
    row.set((data as Uint8Array).subarray(y * length, (y + 1) * length));
    yield row;
  }
}

const progressTo = (onShare: OnShare | undefined) =>
  onShare && (({ percentageDone }: { percentageDone: number }) => onShare(percentageDone / 100));

export const jpegDecompression: DecompressionScheme = {
  decompressor(setup, raw) {
    checkPlane(setup);
    const { context, coding, plane } = setup;
    const numBands = plane.bits.length;
    const width = plane.rowBytes / numBands;
    const edgeWidth = coding.grid.width % coding.grid.segmentWidth || width;
    let surplus = 0;
    return async function* (compressed, length, onShare) {
      const bytes = await gather(setup, compressed, length * MAX_GROWTH + MAX_HEADER_BYTES);
      const jpeg = withJpegTables(bytes, coding);
      // Segments that share one long run of markers would each have it parsed again.
      surplus += Math.max(0, jpeg.length - length * MAX_GROWTH - USUAL_HEADER_BYTES);
      if (surplus > MAX_SURPLUS_BYTES)
        throw corrupt("the JPEG strips or tiles are far longer than their pixels can be");
      const reader = await context.openEmbedded("jpeg", jpeg);
      const options = {
        sourceRegion: { x: 0, y: 0, width, height: length / plane.rowBytes },
        onProgress: progressTo(onShare),
      };
      const raster =
        !raw && isConvertedByJpeg(coding)
          ? (await reader.read(0, { ...options, jpeg: { colorTransform: true } } as ReadOptions)).raster
          : await reader.readRaster(0, options);
      if (raster.numBands !== numBands || raster.width < Math.min(width, edgeWidth)) {
        throw corrupt(
          `the JPEG data is ${raster.width} pixels wide in ${raster.numBands} bands, not ${width} in ${numBands}`,
        );
      }
      if (raster.width === width) yield raster.data as Uint8Array;
      else yield* paddedRows(raster, plane.rowBytes);
    };
  },
};

export const jpegCompression: CompressionScheme = {
  maxGrowth: MAX_GROWTH,
  isLossy: true,

  compressor(setup, compressionQuality) {
    checkPlane(setup);
    const { context, coding, plane } = setup;
    const numBands = plane.bits.length;
    const colorTransform = isConvertedByJpeg(coding);
    const type = new ImageTypeSpecifier({ colorSpace: numBands < 3 ? "gray" : "rgb", numBands });
    const jpeg = { bare: true, colorTransform, chromaSubsampling: colorTransform ? chromaNameOf(coding) : undefined };
    return (data, onShare) => {
      const image = new BufferedImage({
        width: plane.rowBytes / numBands,
        height: data.length / plane.rowBytes,
        type,
        data,
      });
      return context.encodeEmbedded("jpeg", image, {
        compressionQuality,
        jpeg,
        onProgress: progressTo(onShare),
      } as WriteOptions);
    };
  },
};
