import { IIOError } from "@scanline/core";

export const corrupt = (reason: string, offset?: number): IIOError => new IIOError("CORRUPT", reason, { offset });
export const endsEarly = (reason: string, offset?: number): IIOError => new IIOError("EOF", reason, { offset });
export const unsupported = (reason: string): IIOError => new IIOError("UNSUPPORTED", reason);
export const illegalArgument = (reason: string): IIOError => new IIOError("ILLEGAL_ARGUMENT", reason);

export const isDamage = (error: unknown): error is IIOError =>
  error instanceof IIOError && (error.code === "CORRUPT" || error.code === "EOF");
