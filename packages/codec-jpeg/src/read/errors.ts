import { IIOError } from "@scanline/core";

export const corrupt = (reason: string, offset?: number): IIOError => new IIOError("CORRUPT", reason, { offset });

export const isDamage = (error: unknown): error is IIOError =>
  error instanceof IIOError && (error.code === "CORRUPT" || error.code === "EOF");
