import type { StandardMetadata } from "@scanline/core";
import { IPTC_FIELDS, valuesOf, withXmpValues, xmpValues } from "./iptc.js";
import { removeProperties, setXmpOrientation, withXmpResolution } from "./properties.js";

/** The properties of motion photos, gain maps and Google's containers, which all point at bytes after the image. */
const ATTACHMENT_PROPERTIES = String.raw`[\w.-]{1,64}:(?:MotionPhoto|MicroVideo)\w*|Device:Container|(?:G?Container|Item|hdrgm):\w+|xmlns:(?:G?Container|Item|hdrgm)`;

export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/**
 * The XMP for a codec's `MetadataFormat.fromStandard` to store. It holds `iptc`, follows a changed orientation or
 * resolution, and does not refer to attachments that have been left behind. Otherwise it is `standard.xmp`.
 * @param before - The standard view of `fromStandard`'s `base`, when there is one.
 */
export function xmpToStore(standard: StandardMetadata, before?: StandardMetadata): string | undefined {
  const { iptc, orientation = 1, resolution } = standard;
  let { xmp } = standard;
  for (const field of isSame(iptc, before?.iptc) ? [] : IPTC_FIELDS) {
    const values = valuesOf(iptc, field);
    // A field that was never in `iptc` may have come in a new packet, and stays.
    const isGiven = values.length > 0 || before?.iptc?.[field];
    if (isGiven && !isSame(values, xmpValues(xmp ?? "", field))) xmp = withXmpValues(xmp, field, values);
  }
  if (xmp && !standard.attachments !== !before?.attachments) xmp = removeProperties(xmp, ATTACHMENT_PROPERTIES);
  if (!xmp || !before) return xmp;
  if (orientation !== (before.orientation ?? 1)) xmp = setXmpOrientation(xmp, orientation);
  return isSame(resolution, before.resolution) ? xmp : withXmpResolution(xmp, resolution);
}
