import { IIOError } from "../errors.js";

/** The error for a file that breaks its format's rules. */
export const corrupt = (reason: string, offset?: number): IIOError => new IIOError("CORRUPT", reason, { offset });

/** True when the file, not the caller or the machine, is at fault. */
export const isDamage = (error: unknown): error is IIOError =>
  error instanceof IIOError && (error.code === "CORRUPT" || error.code === "EOF");
