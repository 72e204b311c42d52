import type { EncodeJob, OptionDeclarations } from "@scanline/core";

/** The options under `avif` in a write param. `compressionType` chooses between `lossy` and `lossless`. */
export interface AVIFWriteOptions {
  /** From 0, the fastest, to 9, the smallest file. Default: 1. */
  readonly effort?: number;
  /** The quality of a lossy image's alpha, from 0 to 1, which loses nothing. Default: 1. */
  readonly alphaQuality?: number;
  /** How much colour detail a lossy image keeps. Default: `4:2:0`, or `4:4:4` from a quality of 0.9 on. */
  readonly chromaSubsampling?: "4:2:0" | "4:2:2" | "4:4:4";
  /** Default: 8 for an image of up to 8 bits. A deeper one gets 10, or up to 12 when it is lossless. */
  readonly bitDepth?: 8 | 10 | 12;
}

export type Subsampling = "4:0:0" | "4:2:0" | "4:2:2" | "4:4:4";

/** How to encode one picture. */
export interface Settings {
  /** From 0 to 100, which loses nothing in the planes. */
  readonly quality: number;
  readonly effort: number;
  readonly subsampling: Subsampling;
  readonly bitDepth: number;
}

export const MAX_EFFORT = 9;
export const LOSSLESS_QUALITY = 100;
const DEFAULT_EFFORT = 1;
const DEFAULT_QUALITY = 0.6;
const FULL_CHROMA_QUALITY = 0.9;

export const OPTIONS: OptionDeclarations = {
  effort: { type: "integer", min: 0, max: MAX_EFFORT },
  alphaQuality: { type: "number", min: 0, max: 1 },
  chromaSubsampling: { type: "choice", values: ["4:2:0", "4:2:2", "4:4:4"] },
  bitDepth: { type: "choice", values: [8, 10, 12] },
};

/** The settings for an image's colours and for its alpha. */
export function settingsFor({ param, type, warn }: EncodeJob): { color: Settings; alpha: Settings } {
  const own = param.avif ?? {};
  const isLossless = param.compressionType === "lossless";
  const quality = isLossless ? 1 : (param.compressionQuality ?? DEFAULT_QUALITY);
  const sourceDepth = type.palette ? 8 : type.bitDepth;
  const bitDepth = own.bitDepth ?? (sourceDepth <= 8 ? 8 : sourceDepth <= 10 || !isLossless ? 10 : 12);
  const chosen = isLossless ? undefined : own.chromaSubsampling;
  if (isLossless && (own.chromaSubsampling ?? "4:4:4") !== "4:4:4") {
    warn("option-ignored", "a lossless image keeps all its colour detail, so avif.chromaSubsampling was ignored");
  }
  const subsampling =
    type.colorSpace === "gray" ? "4:0:0" : (chosen ?? (quality < FULL_CHROMA_QUALITY ? "4:2:0" : "4:4:4"));
  const common = { effort: own.effort ?? DEFAULT_EFFORT, bitDepth };
  const percent = (fraction: number) => Math.round(fraction * LOSSLESS_QUALITY);
  return {
    color: { ...common, subsampling, quality: percent(quality) },
    alpha: { ...common, subsampling: "4:0:0", quality: percent(isLossless ? 1 : (own.alphaQuality ?? 1)) },
  };
}

declare module "@scanline/core" {
  interface WriteOptions {
    /** AVIF's own options. */
    avif?: AVIFWriteOptions | null;
  }
}
