import { getSystemErrorMap } from "node:util";
import { IIOError } from "@scanline/core";

export const EXIT_DONE = 0;
export const EXIT_FAILED = 1;
export const EXIT_USAGE = 2;

/** The command cannot work as typed, whatever the files hold. */
export class UsageError extends Error {}

export const toFlag = (name: string): string => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;

/** The flag that sets an option, or one of its fields. */
function flagOf(option: string, field: string | undefined): string {
  if (!field || option === "region") return toFlag(option);
  if (option === "resize") return field === "width" || field === "height" ? "--resize" : toFlag(field);
  return option === "limits" ? toFlag(field) : `--option ${option}.${field}`;
}

/** Names flags where a message of the library names options, which it puts in backticks, or limits. */
const inFlagTerms = (message: string): string =>
  message
    .replace(/`(\w+)(?:\.(\w+))?`/g, (_, option: string, field?: string) => flagOf(option, field))
    .replace(/\blimits\.(max\w+)/g, (_, name: string) => toFlag(name));

export const describeWarning = (name: string, warning: string): string => `${name}: warning: ${inFlagTerms(warning)}`;

/** An error's message, in the command line's terms. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof IIOError)) return error instanceof Error ? error.message : String(error);
  // Errors of input and output quote paths, which must stay as they are.
  return error.code === "IO" ? error.message : inFlagTerms(error.message);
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
