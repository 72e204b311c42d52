import type { ImageChange } from "@scanline/core";
import type { Resolution } from "../baseline.js";
import {
  anyPrefix,
  removeProperties,
  setProperties,
  setXmpOrientation,
  withoutEncodedPictures,
  withXmpResolution,
} from "./properties.js";

/** Pictures; the link to more of them in a JPEG's extended XMP; and places, such as faces, in the old picture. */
const STALE_PROPERTIES = "Thumbnails|PageInfo|HasExtendedXMP|Regions|RegionInfo|SubjectArea|SubjectLocation";

/** Corrects the sizes along one axis. Google's photo sphere properties (GPano) place the image in a full panorama. */
function deriveAxis(xmp: string, change: ImageChange, axis: "x" | "y"): string {
  const [size, sizeNames, side, edge] =
    axis === "x"
      ? [change.width, "ImageWidth|PixelXDimension", "Width", "Left"]
      : [change.height, "ImageLength|PixelYDimension", "Height", "Top"];
  const scaled = (offset: number) => (old: string) => Math.round((Number(old) + offset) / change.scale[axis]) || 0;
  const sized = setProperties(xmp, `${sizeNames}|CroppedAreaImage${side}Pixels`, () => size);
  const placed = setProperties(sized, `CroppedArea${edge}Pixels`, scaled(change.origin[axis]));
  return setProperties(placed, `FullPano${side}Pixels`, scaled(0));
}

export function deriveXmp(xmp: string, change: ImageChange, resolution: Resolution | undefined): string {
  const { scale, orientation, altersPicture } = change;
  let text = deriveAxis(deriveAxis(xmp, change, "x"), change, "y");
  // A turned or mirrored panorama is no longer in the projection that GPano describes.
  if (orientation !== 1) text = removeProperties(setXmpOrientation(text, 1), "GPano:\\w+");
  if (orientation !== 1 || scale.x !== 1 || scale.y !== 1) text = withXmpResolution(text, resolution);
  return altersPicture ? withoutEncodedPictures(removeProperties(text, anyPrefix(STALE_PROPERTIES))) : text;
}
