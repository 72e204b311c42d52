import type { ImageTypeSpecifier } from "@scanline/core";

/** The alpha of a transparent pixel. In a signed type it is the least value, as everywhere in core. */
export const transparentAlphaOf = ({
  sampleFormat,
  bitsPerSample,
  numColorBands,
  alpha,
}: ImageTypeSpecifier): number =>
  sampleFormat === "signed" && alpha !== "none" ? -(2 ** (bitsPerSample[numColorBands]! - 1)) : 0;
