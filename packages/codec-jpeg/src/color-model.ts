import { concatBytes } from "@scanline/core/support";
import { ascii, startsWith, uint16 } from "./bytes.js";
import type { Frame } from "./frame.js";
import { APP0, type JPEGSegment } from "./markers.js";

/** What a file's components are. `cmyk` and `ycck` are inverted, as Adobe stores them. `raw` has no known meaning. */
export type JPEGColorModel = "gray" | "ycbcr" | "rgb" | "cmyk" | "ycck" | "raw";

// Adobe Technical Note 5116, section 18.
const APP14 = APP0 + 14;
const ADOBE = ascii("Adobe");
const ADOBE_VERSION = 100;
const TRANSFORM_OFFSET = 11;
const NO_TRANSFORM = 0;
const YCCK_TRANSFORM = 2;

export const RGB_IDS = ascii("RGB");

export const isAdobe = ({ marker, data }: JPEGSegment): boolean => marker === APP14 && startsWith(data, ADOBE);

export const adobeTransformOf = (segment: JPEGSegment): number | undefined =>
  isAdobe(segment) ? segment.data[TRANSFORM_OFFSET] : undefined;

/** Says that the components are YCCK, or else that they are RGB or CMYK. */
export const adobeSegment = (model: JPEGColorModel): JPEGSegment => ({
  marker: APP14,
  data: concatBytes([
    ADOBE,
    uint16(ADOBE_VERSION),
    uint16(0),
    uint16(0),
    [model === "ycck" ? YCCK_TRANSFORM : NO_TRANSFORM],
  ]),
});

/** T.81 does not say what components mean. This is how libjpeg, and so every browser, decides. */
export function colorModelOf({ components }: Frame, hasJfif: boolean, transform: number | undefined): JPEGColorModel {
  if (components.length === 1) return "gray";
  if (components.length === 2) return "raw";
  if (components.length === 4) return (transform ?? NO_TRANSFORM) === NO_TRANSFORM ? "cmyk" : "ycck";
  if (hasJfif) return "ycbcr";
  if (transform !== undefined) return transform === NO_TRANSFORM ? "rgb" : "ycbcr";
  return components.every(({ id }, i) => id === RGB_IDS[i]) ? "rgb" : "ycbcr";
}
