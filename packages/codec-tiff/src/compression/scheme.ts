import type { CodecContext } from "@scanline/core";
import type { TiffWorkspace } from "../kernels.js";
import type { Coding, Plane } from "../structure/coding.js";

/** What the segments of one plane have in common. Take memory from the workspace at once, or not at all. */
export interface Setup {
  readonly context: CodecContext;
  readonly workspace: TiffWorkspace;
  readonly coding: Coding;
  readonly plane: Plane;
}

/** Bytes, split anywhere. Each piece lasts until the next is asked for. */
export type Pieces = AsyncGenerator<Uint8Array, void>;

/** Hears what share of a segment is done. */
export type OnShare = (share: number) => void;

/**
 * Turns one segment into `length` bytes of rows, or fewer when its data ends. What precedes damage is given first.
 * @param onShare - For a scheme that has no rows to give until it has all.
 */
export type Decompress = (compressed: Pieces, length: number, onShare?: OnShare) => Pieces;

/** Like {@link Decompress}, for a segment that comes in one piece. */
export type DecompressWhole = (compressed: Promise<Uint8Array>, length: number) => Pieces;

/** Compresses one segment's rows. The result is not the workspace's, but may be `rows` itself. */
export type Compress = (rows: Uint8Array, onShare?: OnShare) => Promise<Uint8Array>;

/** The reading side of a compression. */
export interface DecompressionScheme {
  /** @param raw - Whether colours are to stay as they are stored. */
  decompressor(setup: Setup, raw: boolean): Decompress;
  /** Present when segments are best taken whole. It may start on one at once, beside those before it. */
  wholeDecompressor?(setup: Setup): DecompressWhole;
  readonly takesPredictor?: boolean | undefined;
  /** Whether damage may show only after the last row. */
  readonly hasChecksum?: boolean;
}

/** The writing side of a compression. It stands apart so that a bundle that only reads can leave it out. */
export interface CompressionScheme {
  /** @param quality - The param's `compressionQuality`. */
  compressor(setup: Setup, quality: number | undefined): Compress;
  /** The most bytes that a byte of rows can become, short rows aside. */
  readonly maxGrowth: number;
  readonly takesPredictor?: boolean | undefined;
  readonly isLossy?: boolean | undefined;
}
