import type { Dimension, Rectangle } from "@scanline/core";
import type { ConvertOptions } from "./options/types.js";

// Every turn and flip is one of Exif's eight orientations: mirror the stored pixels, and then perhaps swap the axes.

export const MIRROR_X = 1;
export const MIRROR_Y = 2;
export const SWAP = 4;
/** The steps of each orientation, from 1 on. */
const STEPS = [
  0,
  MIRROR_X,
  MIRROR_X | MIRROR_Y,
  MIRROR_Y,
  SWAP,
  SWAP | MIRROR_Y,
  SWAP | MIRROR_X | MIRROR_Y,
  SWAP | MIRROR_X,
];

export const UPRIGHT = 1;
const ROTATIONS = { 0: UPRIGHT, 90: 6, 180: 3, 270: 8 };
const FLIPS = { horizontal: 2, vertical: 4 };

export const hasStep = (orientation: number, step: number): boolean => (STEPS[orientation - 1]! & step) !== 0;

/** The orientation that does what `first` and then `second` do. */
export function compose(first: number, second: number): number {
  // Once the axes are swapped, mirroring one of them mirrors the other of the stored image.
  const [x, y] = hasStep(first, SWAP) ? [MIRROR_Y, MIRROR_X] : [MIRROR_X, MIRROR_Y];
  const added =
    (hasStep(second, MIRROR_X) ? x : 0) | (hasStep(second, MIRROR_Y) ? y : 0) | (hasStep(second, SWAP) ? SWAP : 0);
  return STEPS.indexOf(STEPS[first - 1]! ^ added) + 1;
}

/** The orientation that `rotate` and `flip` ask for. */
export const requestedTurn = ({ rotate = 0, flip }: ConvertOptions): number =>
  compose(ROTATIONS[rotate], flip ? FLIPS[flip] : UPRIGHT);

/** A size after a turn, or before it. */
export const turnSize = <Side>({ width, height }: { width: Side; height: Side }, orientation: number) =>
  hasStep(orientation, SWAP) ? { width: height, height: width } : { width, height };

/** Where a rectangle of the upright picture lies in the stored image. */
export function toStored(upright: Rectangle, stored: Dimension, orientation: number): Rectangle {
  const { width, height } = turnSize(upright, orientation);
  const [x, y] = hasStep(orientation, SWAP) ? [upright.y, upright.x] : [upright.x, upright.y];
  return {
    x: hasStep(orientation, MIRROR_X) ? stored.width - x - width : x,
    y: hasStep(orientation, MIRROR_Y) ? stored.height - y - height : y,
    width,
    height,
  };
}
