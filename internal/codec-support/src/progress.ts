import type { DecodeJob } from "@scanline/core";

/**
 * Whether a codec that decodes its rows in order should report progress itself. Core counts the pixels that land, and
 * would be silent over all the rows before a region, or between those of a coarse subsampling.
 */
export function passesOverRows({ region, param }: DecodeJob, height: number): boolean {
  const { x = 1, y = 1 } = param.sourceSubsampling ?? {};
  return region.height < height || x * y > 1;
}
