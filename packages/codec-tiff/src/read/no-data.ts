import type { SampleArray } from "@scanline/core";
import type { Coding } from "../structure/coding.js";
import { Tag, textAt } from "../tags.js";

/** Fills pixels with the value that GDAL gives a tile that is not stored: its no-data value, or else 0. */
export function fillWithNoData(pixels: SampleArray, { fields, type }: Coding): void {
  const value = Number(textAt(fields, Tag.GDALNoData) ?? 0);
  const fits = type.sampleFormat === "float" ? type.bitDepth > 16 : Number.isInteger(value);
  const isBig = typeof pixels[0] === "bigint";
  (pixels as Float64Array).fill((isBig ? BigInt : Number)(fits ? value : 0) as number);
}
