import type { TIFFSegment, TIFFSegmentSource } from "@scanline/codec-tiff";

/** Up to this size a segment is decompressed in one call, which needs no window and is quicker. A larger one streams. */
const MAX_WHOLE_BYTES = 4 << 20;

/** Decompresses a strip or tile, up to `segment.byteLength` bytes. What precedes damage is given first. */
export async function* decompressZstd(
  source: TIFFSegmentSource,
  segment: TIFFSegment,
): AsyncGenerator<Uint8Array, void> {
  const { decompressStream, decompressWhole } = await import("./decoder.js");
  if (segment.byteLength > MAX_WHOLE_BYTES) return yield* decompressStream(source, segment);
  const bytes = await source.bytes();
  const rows = decompressWhole(bytes, segment.byteLength);
  // Streaming also copes with data that is cut short, padded, or has more rows than the last strip needs.
  if (rows) yield rows;
  else yield* decompressStream([bytes], segment);
}
