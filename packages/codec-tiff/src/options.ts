import type { WriteOptions } from "@scanline/core";
import { illegalArgument } from "./errors.js";

/** The TIFF writer's own options, under `tiff` in a write param. */
export interface TIFFWriteOptions {
  /** Makes the file a BigTIFF, which otherwise it becomes only when it may pass 4 GB. */
  bigTiff?: boolean;
  /**
   * For LZW and Deflate: 1 is none, 2 horizontal differences, 3 differences for floats.
   * Default: 2 for integers of 8 bits or more, 3 for floats, and none for a palette.
   */
  predictor?: 1 | 2 | 3;
  /** Default: about 256 KiB of samples. JPEG rounds it up to a multiple of 16. */
  rowsPerStrip?: number;
}

declare module "@scanline/core" {
  interface WriteOptions {
    /** The TIFF writer's own options. */
    tiff?: TIFFWriteOptions | null;
  }
}

const CHECKS: Readonly<Record<string, readonly [isValid: (value: unknown) => boolean, expected: string]>> = {
  bigTiff: [(value) => typeof value === "boolean", "true or false"],
  predictor: [(value) => value === 1 || value === 2 || value === 3, "1, 2 or 3"],
  rowsPerStrip: [(value) => Number.isSafeInteger(value) && (value as number) > 0, "an integer of at least 1"],
};

export function tiffOptionsOf({ tiff }: WriteOptions): TIFFWriteOptions {
  if (tiff == null) return {};
  if (typeof tiff !== "object") throw illegalArgument("tiff must be an object");
  for (const [name, value] of Object.entries(tiff)) {
    if (!Object.hasOwn(CHECKS, name))
      throw illegalArgument(`tiff.${name} is not one of ${Object.keys(CHECKS).join(", ")}`);
    const [isValid, expected] = CHECKS[name]!;
    if (value !== undefined && !isValid(value))
      throw illegalArgument(`tiff.${name} must be ${expected}, not ${String(value)}`);
  }
  return tiff;
}
