import { IIOError } from "@scanline/core";

export const EXIT_DONE = 0;
export const EXIT_FAILED = 1;
export const EXIT_USAGE = 2;

/** The command cannot work as typed, whatever the files hold. */
export class UsageError extends Error {}

/** The library's options, as its errors name them, and the flags that set them. */
const FLAGS: Readonly<Record<string, string>> = {
  sourceRegion: "--region",
  compressionType: "--compression",
  compressionQuality: "--quality",
  "tiling.tileWidth": "--tile",
  "tiling.tileHeight": "--tile",
};

export const flagOfLimit = (name: string): string => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;

/** An error's message, in the command line's terms. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof IIOError)) return error instanceof Error ? error.message : String(error);
  const { code, message } = error;
  if (code === "LIMIT_EXCEEDED") return message.replace(/\blimits\.(\w+)/g, (_, name: string) => flagOfLimit(name));
  if (code !== "ILLEGAL_ARGUMENT") return message;
  return Object.entries(FLAGS).reduce((text, [option, flag]) => text.replaceAll(option, flag), message);
}

/** Says which input a failure belongs to. Errors of input and output name their file themselves. */
export function describeFailureOf(name: string, error: unknown): string {
  const message = describeFailure(error);
  return error instanceof IIOError && error.code === "IO" && message.includes(name) ? message : `${name}: ${message}`;
}
