import { getSystemErrorMap } from "node:util";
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
  tiling: "--tile",
};
const OPTION_NAME = /\b(sourceRegion|compression(?:Type|Quality)|tiling(?:\.\w+|(?= setting)))\b/g;

export const flagOfLimit = (name: string): string => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;

/** Names flags where a message of the library names its options. */
const inFlagTerms = (message: string): string =>
  message
    .replace(/\blimits\.(max\w+)/g, (_, name: string) => flagOfLimit(name))
    .replace(OPTION_NAME, (name) => FLAGS[name] ?? name);

export const describeWarning = (name: string, warning: string): string => `${name}: warning: ${inFlagTerms(warning)}`;

/** An error's message, in the command line's terms. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof IIOError)) return error instanceof Error ? error.message : String(error);
  return error.code === "LIMIT_EXCEEDED" || error.code === "ILLEGAL_ARGUMENT"
    ? inFlagTerms(error.message)
    : error.message;
}

/** Says which input a failure belongs to. Errors of input and output name their file themselves. */
export function describeFailureOf(name: string, error: unknown): string {
  const message = describeFailure(error);
  return error instanceof IIOError && error.code === "IO" && message.includes(name) ? message : `${name}: ${message}`;
}

/** Why a call to the system failed, without the call's name and arguments that Node's message has. */
export function describeSystemError(error: unknown): string {
  const [code, meaning] = getSystemErrorMap().get(Object(error).errno) ?? [];
  return code ? `${meaning} (${code})` : describeFailure(error);
}
