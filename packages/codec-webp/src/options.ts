import type { OptionDeclarations, WriteOptions } from "@scanline/core";

/** The options under `webp` in a write param. `compressionType` chooses between `lossy` and `lossless`. */
export interface WebPWriteOptions {
  /** From 0, the fastest, to 6, the smallest file. Default: 4. */
  readonly effort?: number;
  /** The quality of a lossy image's alpha, from 0 to 1. Default: 1, which loses nothing. */
  readonly alphaQuality?: number;
  /** Keeps coloured edges sharper in a lossy image, and takes longer. Default: false. */
  readonly sharpYuv?: boolean;
}

export const OPTIONS: OptionDeclarations = {
  effort: { type: "integer", min: 0, max: 6 },
  alphaQuality: { type: "number", min: 0, max: 1 },
  sharpYuv: { type: "boolean" },
};

/** The options of one write, with their defaults. */
export interface Settings extends Required<WebPWriteOptions> {
  readonly isLossless: boolean;
  /** From 0 to 1, in libwebp's sense: the fidelity of a lossy image, and how hard to compress a lossless one. */
  readonly quality: number;
}

const DEFAULT_LOSSY_QUALITY = 0.8;
/** libwebp's default. For a lossless image, its quality runs the opposite way from `compressionQuality`. */
const DEFAULT_LOSSLESS_QUALITY = 0.25;
const DEFAULT_EFFORT = 4;

export function settingsFor({ compressionType, compressionQuality, webp }: WriteOptions): Settings {
  const isLossless = compressionType === "lossless";
  return {
    isLossless,
    quality: isLossless
      ? 1 - (compressionQuality ?? DEFAULT_LOSSLESS_QUALITY)
      : (compressionQuality ?? DEFAULT_LOSSY_QUALITY),
    effort: webp?.effort ?? DEFAULT_EFFORT,
    alphaQuality: webp?.alphaQuality ?? 1,
    sharpYuv: webp?.sharpYuv ?? false,
  };
}

declare module "@scanline/core" {
  interface WriteOptions {
    /** WebP's own options. */
    webp?: WebPWriteOptions | null;
  }
}
