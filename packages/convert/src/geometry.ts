import type { Dimension, Rectangle } from "@scanline/core";
import { planResize } from "@scanline/resize";
import type { Input } from "./input.js";
import { illegalArgument } from "./messages.js";
import type { ConvertOptions } from "./options/types.js";
import { compose, requestedTurn, toStored, turnSize, UPRIGHT } from "./orientation.js";

/** The size to resize to, and the part of the source to show, which may be fractional. */
export interface Scaling extends Dimension {
  readonly window: Rectangle;
}

/** How an image is cropped, resized and turned. All of it is in the stored image's axes, since the turn comes last. */
export interface Geometry {
  readonly region: Rectangle | undefined;
  readonly scaling: Scaling | undefined;
  /** The file's orientation if it is applied, and the turn that the options add. */
  readonly orientations: readonly [own: number, requested: number];
}

/** Whether the options crop, turn or resize. */
export const changesGeometry = (options: ConvertOptions): boolean =>
  Boolean(options.region || options.resize || options.sizes) || requestedTurn(options) !== UPRIGHT;

/** A photo is never left sideways: its pixels stay as stored only if viewers will turn them. */
function appliesOrientation({ job: { options, target }, keepsFormat }: Input): boolean {
  // Map viewers ignore the tag. A TIFF keeps its own, since its georeferencing is for the stored pixels.
  if (options.pyramid && !keepsFormat && target.capabilities.canWritePyramid) return true;
  const dropsTag = options.strip && !options.keep?.includes("orientation");
  return !target.honorsOrientation || dropsTag || changesGeometry(options);
}

function storedRegion({ region, subsample = 1 }: ConvertOptions, stored: Dimension, orientation: number) {
  if (!region && (subsample === 1 || orientation === UPRIGHT)) return undefined;
  const upright = turnSize(stored, orientation);
  const { x, y, ...size } = region ?? { x: 0, y: 0, ...upright };
  if (x >= upright.width || y >= upright.height) {
    throw illegalArgument(`\`region\` holds no pixel of the ${upright.width}x${upright.height} image`);
  }
  // Ending on a sampled pixel makes subsampling pick the same ones from either side, and so under any orientation.
  const trim = (length: number) => (orientation === UPRIGHT ? length : length - ((length - 1) % subsample));
  const width = trim(Math.min(size.width, upright.width - x));
  const height = trim(Math.min(size.height, upright.height - y));
  return toStored({ x, y, width, height }, stored, orientation);
}

function planScaling(
  source: Dimension,
  resize: NonNullable<ConvertOptions["resize"]>,
  turn: number,
): Scaling | undefined {
  const { width, height, fit, enlarge } = resize;
  const scaling = planResize(source, { ...turnSize({ width, height }, turn), fit, enlarge });
  const keepsSize = ({ width, height }: Dimension) => width === source.width && height === source.height;
  return keepsSize(scaling) && keepsSize(scaling.window) ? undefined : scaling;
}

/** @param side - The side of an icon's square, which takes the place of `resize`. */
export function planGeometry(input: Input, stored: Dimension, orientation = UPRIGHT, side?: number): Geometry {
  const { options } = input.job;
  const own = appliesOrientation(input) ? orientation : UPRIGHT;
  const requested = requestedTurn(options);
  const region = storedRegion(options, stored, own);
  const { subsample = 1 } = options;
  const { width, height } = region ?? stored;
  const sampled = { width: Math.ceil(width / subsample), height: Math.ceil(height / subsample) };
  const resize = side === undefined ? options.resize : { width: side, height: side, enlarge: true };
  return {
    region,
    scaling: resize && planScaling(sampled, resize, compose(own, requested)),
    orientations: [own, requested],
  };
}
