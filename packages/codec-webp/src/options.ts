import { IIOError, type WriteOptions } from "@scanline/core";

/** The options under `webp` in a write param. `compressionType` chooses between `lossy` and `lossless`. */
export interface WebPWriteOptions {
  /** From 0, the fastest, to 6, the smallest file. Default: 4. */
  readonly effort?: number;
  /** The quality of a lossy image's alpha, from 0 to 1. Default: 1, which loses nothing. */
  readonly alphaQuality?: number;
  /** Keeps coloured edges sharper in a lossy image, and takes longer. Default: false. */
  readonly sharpYuv?: boolean;
}

/** libwebp's `WebPConfig`. */
export type WebPConfig = Readonly<Record<string, number>>;

const DEFAULT_LOSSY_QUALITY = 0.8;
/** What libwebp does by default: for lossless it reads its "quality" as effort, which is the opposite of ours. */
const DEFAULT_LOSSLESS_QUALITY = 0.25;
const DEFAULT_EFFORT = 4;
const MAX_EFFORT = 6;

/** The binding wants every field. These are the values of `WebPConfigInit`. */
const FIXED_CONFIG: WebPConfig = {
  target_size: 0,
  target_PSNR: 0,
  sns_strength: 50,
  filter_strength: 60,
  filter_sharpness: 0,
  filter_type: 1,
  partitions: 0,
  segments: 4,
  pass: 1,
  show_compressed: 0,
  preprocessing: 0,
  autofilter: 0,
  partition_limit: 0,
  alpha_compression: 1,
  alpha_filtering: 1,
  image_hint: 0,
  emulate_jpeg_size: 0,
  thread_level: 0,
  low_memory: 0,
  near_lossless: 100,
  use_delta_palette: 0,
};

function check(condition: boolean, reason: string): void {
  if (!condition) throw new IIOError("ILLEGAL_ARGUMENT", reason);
}

export function toConfig({ compressionType, compressionQuality, webp }: WriteOptions): WebPConfig {
  check(webp == null || typeof webp === "object", "webp must be an object");
  const { effort = DEFAULT_EFFORT, alphaQuality = 1, sharpYuv = false, ...unknown } = webp ?? {};
  for (const name of Object.keys(unknown)) {
    check(
      false,
      `there is no webp.${name}: use compressionType, compressionQuality, webp.effort, alphaQuality or sharpYuv`,
    );
  }
  check(Number.isInteger(effort) && effort >= 0 && effort <= MAX_EFFORT, "webp.effort must be an integer from 0 to 6");
  check(
    Number.isFinite(alphaQuality) && alphaQuality >= 0 && alphaQuality <= 1,
    "webp.alphaQuality must be from 0 to 1",
  );
  check(typeof sharpYuv === "boolean", "webp.sharpYuv must be true or false");
  const isLossless = compressionType === "lossless";
  const quality = isLossless
    ? 1 - (compressionQuality ?? DEFAULT_LOSSLESS_QUALITY)
    : (compressionQuality ?? DEFAULT_LOSSY_QUALITY);
  return {
    ...FIXED_CONFIG,
    lossless: Number(isLossless),
    // Otherwise libwebp changes the colour of invisible pixels.
    exact: Number(isLossless),
    quality: quality * 100,
    method: effort,
    alpha_quality: Math.round(alphaQuality * 100),
    use_sharp_yuv: Number(sharpYuv),
  };
}

declare module "@scanline/core" {
  interface WriteOptions {
    /** WebP's own options. */
    webp?: WebPWriteOptions | null;
  }
}
