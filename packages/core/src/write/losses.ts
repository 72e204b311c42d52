import type { ImageTypeSpecifier } from "../image/image-type.js";
import type { IIOMetadata } from "../metadata/metadata.js";
import type { CodecContext } from "../pipeline/context.js";

// Nothing that a write leaves out goes silently.

type Warn = CodecContext["warn"];

export function warnOfConversion(from: ImageTypeSpecifier, to: ImageTypeSpecifier, warn: Warn): void {
  if (from.hasTransparency && to.alpha === "none") warn("alpha-flattened", "transparency was flattened on white");
  const depth = from.palette ? 8 : from.bitDepth;
  if (depth > to.bitDepth || from.sampleFormat === "float") warn("depth-reduced", `${from} was reduced to ${to}`);
  const numShown = from.numColorBands + (from.alpha === "none" ? 0 : 1);
  if (from.numBands > numShown) warn("bands-dropped", `only ${numShown} of ${from.numBands} bands were written`);
}

export function warnOfLostOrientation(given: IIOMetadata, converted: IIOMetadata | null, warn: Warn): void {
  if ((given.standard.orientation ?? 1) === (converted?.standard.orientation ?? 1)) return;
  warn("orientation-dropped", "the format cannot store the orientation: read with autoOrient to apply it");
}
