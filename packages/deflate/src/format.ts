import { IIOError } from "@scanline/core";
import type { InflateOptions } from "./types.js";

/** The largest window is used whatever the header says, because some encoders understate theirs. */
export const WINDOW_BITS = 15;
/** A match of 258 bytes takes at least two bits. */
export const MAX_EXPANSION = 1032;

const MIN_CHUNK_BYTES = 4096;

/** One byte more than is expected, so that the stream's end is found in the same step. */
export const chunkBytesFor = ({ expectedLength = Number.POSITIVE_INFINITY }: InflateOptions, most: number): number =>
  Math.min(most, Math.max(MIN_CHUNK_BYTES, expectedLength + 1));

export const cutShort = (): IIOError => new IIOError("EOF", "the compressed data ends early");

export const damaged = (reason: string): IIOError =>
  new IIOError("CORRUPT", `the compressed data is damaged: ${reason}`);
