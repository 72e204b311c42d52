import type { SampleArray } from "@scanline/core";
import { asDecoded, noDataOf } from "../metadata/no-data.js";
import type { Coding } from "../structure/coding.js";

/** Fills pixels with the value that GDAL gives a tile that is not stored: its no-data value, or else 0. */
export function fillWithNoData(pixels: SampleArray, { fields, type }: Coding): void {
  const value = noDataOf(fields) ?? asDecoded(0, fields);
  const fits = type.sampleFormat === "float" ? type.bitDepth > 16 : Number.isInteger(value);
  const isBig = typeof pixels[0] === "bigint";
  (pixels as Float64Array).fill((isBig ? BigInt : Number)(fits ? value : 0) as number);
}
