/**
 * `scanline convert` as a function, with the plug-ins that the command finds. New programs should use `@scanline/convert`.
 * @packageDocumentation
 */

import { convert as convertWith, type ConvertOptions as LibraryOptions } from "@scanline/convert";
import type { ImageDestination, ImageIOInstance, ImageOutputStream, ImageSource } from "@scanline/core";
import { discoverImageIO } from "./discovery.js";

/** The first options of `@scanline/convert`. Others are ignored. */
export interface ConvertOptions extends Pick<LibraryOptions, (typeof OPTIONS)[number]> {}

const OPTIONS = [
  "format",
  "region",
  "subsample",
  "image",
  "quality",
  "compression",
  "tile",
  "strip",
  "limits",
  "signal",
  "onProgress",
  "onWarning",
] as const;

let discovering: Promise<ImageIOInstance> | undefined;

/** Unlike the library, this function commits and closes an image stream that it is given. */
function asImageStream(endpoint: unknown): Partial<ImageOutputStream> {
  return typeof Object(endpoint).getStreamPosition === "function" ? (endpoint as ImageOutputStream) : {};
}

/**
 * Converts a file as `scanline convert` does, with the plug-ins that the command would find. An output file is replaced
 * only once the new one is whole. As everywhere in the library, a string is a path and only a `URL` object fetches.
 */
export async function convert(
  input: ImageSource,
  output: ImageDestination,
  options: ConvertOptions = {},
): Promise<void> {
  discovering ??= discoverImageIO();
  const known: ConvertOptions = Object.fromEntries(OPTIONS.map((name) => [name, options[name]]));
  const [from, to] = [asImageStream(input), asImageStream(output)];
  try {
    await convertWith(input, output, { ...known, strip: Boolean(options.strip), io: await discovering });
    await from.close?.();
    await to.commit?.();
  } finally {
    await Promise.allSettled([from.close?.(), to.close?.()]);
  }
}
