import {
  IIOError,
  type ImageDestination,
  type ImageIOInstance,
  type ImageSource,
  type ImageWriter,
} from "@scanline/core";
import { describeFailure, UsageError } from "./failure.js";
import type { ConvertSettings } from "./job/options.js";
import { createWriter } from "./job/target.js";

const STANDARD_STREAM = "-";

function toPathOrUrl(text: string): string | URL {
  if (!/^(https?|file):\/\//i.test(text)) return text;
  if (!URL.canParse(text)) throw new UsageError(`${text} is not a valid URL`);
  return new URL(text);
}

/** What messages call an input. A password in a URL stays out of logs. */
export const nameOfInput = (text: string): string =>
  text === STANDARD_STREAM ? "standard input" : text.replace(/^(https?:\/\/)[^/?#]*@/i, "$1");

/** Runs `work` on what an argument names. */
export async function withInput<T>(text: string, work: (source: ImageSource) => Promise<T>): Promise<T> {
  if (text !== STANDARD_STREAM) return work(toPathOrUrl(text));
  if (process.stdin.isTTY) throw new UsageError("standard input is a terminal: pipe an image in, or name a file");
  // A producer that keeps the pipe open after the image must not keep this process alive.
  return work(process.stdin).finally(() => process.stdin.destroy());
}

export function toOutput(text: string): ImageDestination {
  if (text === STANDARD_STREAM) {
    if (process.stdout.isTTY) throw new UsageError("standard output is a terminal: redirect it, or name a file");
    return process.stdout;
  }
  const output = toPathOrUrl(text);
  if (output instanceof URL && output.protocol !== "file:") throw new UsageError("a URL can be read, but not written");
  return output;
}

/** Finds the writer before any file is touched, so that a mistyped format or compression counts as wrong usage. */
export async function requireWriter(
  io: ImageIOInstance,
  settings: ConvertSettings,
  output?: ImageDestination,
): Promise<ImageWriter> {
  try {
    return await createWriter(io, settings, output);
  } catch (error) {
    throw error instanceof IIOError && error.code !== "PLUGIN" ? new UsageError(describeFailure(error)) : error;
  }
}
