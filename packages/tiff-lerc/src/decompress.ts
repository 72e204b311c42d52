import type { TIFFDecompressor, TIFFSegment, TIFFSegmentSource } from "@scanline/codec-tiff";
import { IIOError } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import { inflate } from "@scanline/deflate";
import { decompressZstd } from "@scanline/tiff-zstd";
import { checkBlob, dataTypeOf, toRows } from "./rows.js";

/** This field holds the LERC version, and then the compression that was applied on top. */
const LERC_PARAMETERS = 50674;
const Outer = { None: 0, Deflate: 1, Zstandard: 2 } as const;
/** A blob is at worst the raw samples, a mask and headers. libtiff allows a third more than the samples. */
const MAX_GROWTH = 1.5;
const HEADER_BYTES_PER_BAND = 256;

/** The LERC blob of a segment, with any compression on top of it undone. */
async function readBlob(source: TIFFSegmentSource, segment: TIFFSegment): Promise<Uint8Array> {
  const parameters = segment.fields[LERC_PARAMETERS]?.value;
  const outer = Array.isArray(parameters) ? Number(parameters[1] ?? Outer.None) : Outer.None;
  if (outer === Outer.None) return source.bytes();
  const byteLength = Math.ceil(segment.byteLength * MAX_GROWTH) + segment.bitsPerSample.length * HEADER_BYTES_PER_BAND;
  if (outer === Outer.Deflate) {
    const { data, fault } = await inflate(await source.bytes(), byteLength);
    if (fault) throw fault;
    return data;
  }
  if (outer !== Outer.Zstandard) throw new IIOError("UNSUPPORTED", `LERC under compression ${outer} is not supported`);
  const pieces: Uint8Array[] = [];
  for await (const piece of decompressZstd(source, { ...segment, byteLength })) pieces.push(piece.slice());
  return concatBytes(pieces);
}

/** Decompresses a strip or tile. */
export const decompressLerc: TIFFDecompressor = async (source, segment) => {
  const dataType = dataTypeOf(segment);
  segment.checkMemory(segment.byteLength);
  const blob = await readBlob(source, segment);
  const { decodeBlob } = await import("./library.js");
  return decodeBlob(blob, segment, {
    check: (info) => checkBlob(info, segment, dataType),
    take: (decoded) => toRows(decoded, segment),
  });
};
