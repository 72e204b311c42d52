import { isSRGB, profileFits } from "../color/description.js";
import { type Dimension, ORIGIN, type Point } from "../geometry.js";
import type { ImageTypeSpecifier } from "../image/image-type.js";
import type { Mapping } from "../pipeline/regions.js";
import type { IIOMetadata } from "./metadata.js";
import type { StandardMetadata } from "./standard.js";

/** How an image was changed since its metadata was written. `width` and `height` are the new size. */
export interface ImageChange extends Dimension {
  /** Where the new top left pixel lay in the old image. */
  readonly origin: Point;
  /** How many old pixels one new pixel spans. */
  readonly scale: Point;
  /** The Exif orientation that was applied, or 1. A turn never comes together with a crop or a scale. */
  readonly orientation: number;
  /** Whether the picture was cropped, moved, turned or lost bands, so that a thumbnail of the old one must go. */
  readonly altersPicture: boolean;
  /** The new type, when it differs from the old. */
  readonly type: ImageTypeSpecifier | null;
  /** For each new band, the old band whose samples it holds unchanged. Absent when the samples were computed. */
  readonly bands?: readonly number[] | undefined;
}

const UNSCALED: Point = { x: 1, y: 1 };
const FIRST_TRANSPOSING_ORIENTATION = 5;

export const swapsAxes = (orientation: number): boolean => orientation >= FIRST_TRANSPOSING_ORIENTATION;

export const imageChange = ({ width, height }: Dimension, fields: Partial<ImageChange>): ImageChange => ({
  width,
  height,
  origin: ORIGIN,
  scale: UNSCALED,
  orientation: 1,
  altersPicture: false,
  type: null,
  ...fields,
});

/** The combined effect of a region, subsampling, an offset, a band list and a type. Null when nothing changes. */
export function changeByMapping(
  source: Dimension,
  { srcRegion, destRegion, step }: Mapping,
  { rearranged, type, bands }: Pick<ImageChange, "type" | "bands"> & { readonly rearranged: boolean },
): ImageChange | null {
  const origin = { x: srcRegion.x - destRegion.x * step.x, y: srcRegion.y - destRegion.y * step.y };
  const isCropped = srcRegion.width < source.width || srcRegion.height < source.height;
  const altersPicture = isCropped || origin.x !== 0 || origin.y !== 0 || rearranged;
  if (!altersPicture && step.x === 1 && step.y === 1 && !type) return null;
  const size = { width: destRegion.x + destRegion.width, height: destRegion.y + destRegion.height };
  return imageChange(size, { origin, scale: step, altersPicture, type, bands });
}

function correctStandard({ resolution, frame }: StandardMetadata, { scale, origin, orientation }: ImageChange) {
  const corrected: { -readonly [Field in keyof StandardMetadata]: StandardMetadata[Field] } = {};
  if (resolution && (scale.x !== 1 || scale.y !== 1)) {
    corrected.resolution = { x: resolution.x / scale.x, y: resolution.y / scale.y };
  }
  if (resolution && swapsAxes(orientation)) corrected.resolution = { x: resolution.y, y: resolution.x };
  if (orientation !== 1) corrected.orientation = 1;
  if (frame) {
    const place = (axis: keyof Point) => Math.max(0, Math.round((frame[axis] + origin[axis]) / scale[axis]));
    corrected.frame = { ...frame, x: place("x"), y: place("y") };
  }
  return corrected;
}

/** A copy of the metadata that is correct for the changed pixels. */
export function deriveMetadata(
  metadata: IIOMetadata | null,
  change: ImageChange | null,
  warn: (code: string, message: string) => void,
): IIOMetadata | null {
  if (!metadata || !change) return metadata;
  const derived = metadata.clone();
  const { format, standard } = derived;
  const corrected = correctStandard(standard, change);
  if (standard.iccProfile && change.type && !profileFits(standard.iccProfile, change.type)) {
    // Colours without a profile are taken to be sRGB, so gray with sRGB's curve loses nothing when it becomes colour.
    if (!/rgb|palette/.test(change.type.colorSpace) || !isSRGB({ iccProfile: standard.iccProfile })) {
      warn("profile-dropped", `the ICC profile does not describe ${change.type} and was dropped`);
    }
    corrected.iccProfile = undefined;
  }
  if (!format.derive && change.altersPicture) Object.assign(corrected, { exif: undefined, xmp: undefined });
  if (Object.keys(corrected).length > 0) derived.mergeStandard(corrected);
  if (format.derive) derived.native = format.derive(derived.native, change, warn);
  return derived;
}
