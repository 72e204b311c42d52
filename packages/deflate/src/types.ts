import type { IIOError } from "@scanline/core";

/** Some compressed bytes. Give small parts that are at hand together as one array, which spares a step for each. */
export type Piece = Uint8Array | readonly Uint8Array[];

/** Compressed bytes, split anywhere. */
export type Pieces = AsyncIterable<Piece> | Iterable<Piece>;

/** What is known of a stream beforehand. */
export interface InflateOptions {
  /** Bare deflate data (RFC 1951), without zlib's header and checksum. */
  readonly raw?: boolean;
  /** About how long the data is, which spares a short stream large buffers. Only a hint. */
  readonly expectedLength?: number;
  /** Promises that each chunk of `inflateStream` is done with when the next is pulled, which spares a copy. */
  readonly transient?: boolean;
}

/** All that could be inflated of a stream. */
export interface Inflated {
  /** No longer than was asked for. It may be a view of a larger buffer. */
  readonly data: Uint8Array;
  /** What stopped the stream after `data`: `EOF` when it is cut short, `CORRUPT` when it is damaged. */
  readonly fault: IIOError | null;
  /** Whether the stream holds more than was asked for. Its checksum has then not been verified. */
  readonly hasMore: boolean;
  /** The length of the compressed stream, once its end has been reached and verified; else 0. */
  readonly streamLength: number;
}

/** A stream that was inflated to its end. */
export type SoundStream = Pick<Inflated, "data" | "streamLength">;

/** How to compress. */
export interface DeflateOptions {
  /** From 0, which only stores, to 9. Default: 6. */
  readonly level?: number | undefined;
  /** For rows of pixels, the length of each. Where the pixels to the left and above lie is the first place to look. */
  readonly rowBytes?: number | undefined;
  /** Default: 1. */
  readonly pixelBytes?: number | undefined;
  /** Awaited after each step, with the number of bytes done. Let the event loop turn here, or throw to stop the work. */
  readonly onStep?: ((numDone: number) => void | Promise<void>) | undefined;
}
