import type { Stats } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { IIOError } from "@scanline/core";

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** A `catch` handler that ignores a missing file. */
export function unlessMissing(error: unknown): undefined {
  if (codeOf(error) !== "ENOENT") throw error;
}

/** Says what failed and why. Node's own message names the system call, and at times a file that the user never gave. */
export function fileError(action: string, cause: unknown): IIOError {
  if (cause instanceof IIOError) return cause;
  const { errno, message } = cause as NodeJS.ErrnoException;
  const [code, meaning] = (errno && getSystemErrorMap().get(errno)) || [];
  // Logging an error prints its cause, and this one would quote all of the overlong name.
  const details = code === "ENAMETOOLONG" ? {} : { cause };
  return new IIOError("IO", `cannot ${action}: ${code ? `${meaning} (${code})` : message}`, details);
}

export function checkRegular(stats: Stats): void {
  if (stats.isDirectory()) throw new Error("it is a directory, not a file");
  if (!stats.isFile()) throw new Error("it is a pipe or a device, which cannot seek");
}
