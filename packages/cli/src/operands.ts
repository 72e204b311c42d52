import { existsSync } from "node:fs";
import { type ConvertOptions, resolveFormat } from "@scanline/convert";
import { IIOError, type ImageDestination, type ImageIOInstance, type ImageSource } from "@scanline/core";
import { describeFailure, UsageError } from "./failure.js";

const STANDARD_STREAM = "-";
/** One letter before the colon is a drive on Windows. */
const SCHEME = /^([a-z][a-z\d+.-]+):(\/\/)?/i;
const MAX_NAME_LENGTH = 200;

async function opens(
  io: ImageIOInstance,
  category: "input-stream" | "output-stream",
  scheme: string,
): Promise<boolean> {
  const providers = await io.registry.getServiceProviders(category);
  return providers.some(({ info }) => info.accepts?.includes(`url:${scheme.toLowerCase()}`));
}

/** A file's name may hold a colon, so text is a URL only if it looks like one and is no file, or a plug-in opens its kind. */
async function toPathOrUrl(io: ImageIOInstance, text: string): Promise<string | URL> {
  const [, scheme, slashes] = SCHEME.exec(text) ?? [];
  if (!scheme) return text;
  const isKnown = /^data$/i.test(scheme) ? text.includes(",") : await opens(io, "input-stream", scheme);
  const isUrl = slashes ? isKnown || !existsSync(text) : isKnown && !existsSync(text);
  if (!isUrl) return text;
  if (!URL.canParse(text)) throw new UsageError(`${nameOfInput(text)} is not a valid URL`);
  return new URL(text);
}

/** An argument without a URL's password and query, which may be a signature and so must stay out of logs. */
export function withoutSecrets(text: string): string {
  const [, scheme, slashes] = SCHEME.exec(text) ?? [];
  if (/^data$/i.test(scheme ?? "") && text.length > MAX_NAME_LENGTH) return `${text.slice(0, 32)}...`;
  return slashes ? text.replace(/\/\/[^/?#]*@/, "//").replace(/[?#].*/s, "") : text;
}

/** What messages call an input. */
export const nameOfInput = (text: string): string =>
  text === STANDARD_STREAM ? "standard input" : withoutSecrets(text);

/** Runs `work` on what some arguments name. */
export async function withInputs<T>(
  io: ImageIOInstance,
  texts: readonly string[],
  work: (sources: ImageSource[]) => Promise<T>,
): Promise<T> {
  const numPiped = texts.filter((text) => text === STANDARD_STREAM).length;
  if (numPiped > 1) throw new UsageError("standard input can be read only once");
  if (numPiped && process.stdin.isTTY)
    throw new UsageError("standard input is a terminal: pipe an image in, or name a file");
  const sources = await Promise.all(
    texts.map((text) => (text === STANDARD_STREAM ? process.stdin : toPathOrUrl(io, text))),
  );
  // A producer that keeps the pipe open after the image must not keep this process alive.
  return work(sources).finally(() => numPiped && process.stdin.destroy());
}

export async function toOutput(io: ImageIOInstance, text: string): Promise<ImageDestination> {
  if (text === STANDARD_STREAM) {
    if (process.stdout.isTTY) throw new UsageError("standard output is a terminal: redirect it, or name a file");
    return process.stdout;
  }
  const [, scheme, slashes] = SCHEME.exec(text) ?? [];
  if (!scheme || !slashes) return text;
  if (!(await opens(io, "output-stream", scheme))) {
    throw new UsageError(`no installed plug-in writes to a URL that starts with ${scheme}://`);
  }
  if (!URL.canParse(text)) throw new UsageError(`${withoutSecrets(text)} is not a valid URL`);
  return new URL(text);
}

/** Finds the format before any file is touched, so that a mistyped format or option counts as wrong usage. */
export async function requireFormat(output: ImageDestination | null, options: ConvertOptions): Promise<string> {
  try {
    return await resolveFormat(output, options);
  } catch (error) {
    throw error instanceof IIOError && error.code !== "PLUGIN" ? new UsageError(describeFailure(error)) : error;
  }
}
