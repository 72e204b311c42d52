// The public interface by which a package adds a compression. docs/tiff.md has an example.
import type { CodecContext, SampleFormat } from "@scanline/core";
import type { Directory } from "@scanline/exif";

/** The `data` of an `extension` provider that adds a compression. It has either `reads` or `writes`. */
export interface TIFFCompressionData {
  /** The value of the Compression field that the provider's {@link TIFFDecompressor} reads. */
  readonly reads?: number;
  /** The value that its {@link TIFFCompressor} writes. The provider's `name` becomes a `compressionType`. */
  readonly writes?: number;
  /** Whether the Predictor field applies. The TIFF codec computes the differences and undoes them. Default: false. */
  readonly predictor?: boolean;
  /** Whether writing changes samples, which spoils a no-data value. Default: false. */
  readonly lossy?: boolean;
  /** The most bytes that one byte of rows can become, which decides when a file must be a BigTIFF. Default: 2. */
  readonly maxGrowth?: number;
}

/**
 * One strip or tile, or one plane of it. Its rows are as an uncompressed TIFF would store them: from the top, in the
 * file's byte order, each padded to whole bytes.
 */
export interface TIFFSegment {
  /** In pixels, with a tile's padding. */
  readonly width: number;
  readonly height: number;
  /** The depth of each sample of a pixel. In a planar image there is one. */
  readonly bitsPerSample: readonly number[];
  readonly sampleFormat: SampleFormat;
  readonly littleEndian: boolean;
  /** The size of all its rows. */
  readonly byteLength: number;
  /** The fields that say how the image is stored, by tag. */
  readonly fields: Directory;
  /** The limits, warnings and cancellation of the read or write, and the way to other formats. */
  readonly context: CodecContext;
  /** Throws `LIMIT_EXCEEDED` if each plane may not use so much memory. Call it before allocating. */
  checkMemory(numBytes: number): void;
}

/** The stored bytes of a segment. Take them either whole or in pieces, each of which lasts until the next. */
export interface TIFFSegmentSource extends AsyncIterable<Uint8Array> {
  /** All of them. It first checks that the limits allow these bytes and the segment's rows. */
  bytes(): Promise<Uint8Array>;
}

/**
 * Gives a segment's rows, whole or in pieces of any size. Too few bytes are reported as `EOF`, and too many are ignored.
 * Calls overlap, so the bytes must stay untouched until the next piece is asked for.
 */
export type TIFFDecompressor = (
  source: TIFFSegmentSource,
  segment: TIFFSegment,
) => Promise<Uint8Array> | AsyncIterable<Uint8Array>;

/**
 * Compresses a segment's rows, which last until it settles.
 * @param quality - The write's `compressionQuality`, from 0 to 1.
 */
export type TIFFCompressor = (
  rows: Uint8Array,
  segment: TIFFSegment,
  quality: number | undefined,
) => Uint8Array | Promise<Uint8Array>;
