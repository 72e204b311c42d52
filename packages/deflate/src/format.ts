import { IIOError } from "@scanline/core";

/** The largest window is used whatever the header says, because some encoders understate theirs. */
export const WINDOW_BITS = 15;

export const cutShort = (): IIOError => new IIOError("EOF", "the compressed data ends early");

export const damaged = (reason: string): IIOError =>
  new IIOError("CORRUPT", `the compressed data is damaged: ${reason}`);
