/**
 * The job behind `scanline convert` and `scanline batch`, for programs that share it out in their own way.
 * @packageDocumentation
 */

import type { ImageDestination, ImageIOInstance, ImageSource } from "@scanline/core";
import { discoverImageIO } from "./discovery.js";
import { convertWith } from "./job/convert.js";
import type { ConvertOptions } from "./job/options.js";

export type { ConvertOptions };

let discovering: Promise<ImageIOInstance> | undefined;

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
  await convertWith(await discovering, input, output, options);
}
