import type { Dimension } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import type { Nclx, SampleLayout } from "../coding.js";
import type { Property } from "../item.js";
import { fromExif } from "../orientation.js";
import { type Field, text, uint, versionAndFlags } from "./fields.js";

const ALPHA_TYPE = "urn:mpeg:mpegB:cicp:systems:auxiliary:alpha";

export const property = (type: string, fields: readonly Field[], isEssential = false): Property => ({
  type,
  data: concatBytes(fields),
  isEssential,
});

export const sizeProperty = ({ width, height }: Dimension): Property =>
  property("ispe", [versionAndFlags(), uint(4, width), uint(4, height)]);

export const alphaProperty = (): Property => property("auxC", [versionAndFlags(), text(`${ALPHA_TYPE}\0`)]);

export const depthProperty = ({ bitDepth, isMonochrome }: SampleLayout): Property =>
  property("pixi", [versionAndFlags(), isMonochrome ? [1, bitDepth] : [3, bitDepth, bitDepth, bitDepth]]);

export const nclxProperty = ({ primaries, transfer, matrix, isFullRange }: Nclx): Property =>
  property("colr", [text("nclx"), uint(2, primaries), uint(2, transfer), uint(2, matrix), [Number(isFullRange) << 7]]);

export const profileProperty = (iccProfile: Uint8Array): Property => property("colr", [text("prof"), iccProfile]);

/** MIAF wants these last, in this order, and marked as essential. */
export function orientationProperties(orientation: number): Property[] {
  const { numTurns, mode } = fromExif(orientation);
  return [
    ...(numTurns === 0 ? [] : [property("irot", [[numTurns]], true)]),
    ...(mode === undefined ? [] : [property("imir", [[mode]], true)]),
  ];
}
