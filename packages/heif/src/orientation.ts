import type { Dimension, Rectangle } from "@scanline/core";

/** How stored pixels become the upright picture: they are mirrored first, and then their axes are swapped. */
export interface Orientation {
  readonly mirrorsX: boolean;
  readonly mirrorsY: boolean;
  readonly swapsAxes: boolean;
}

export const UPRIGHT: Orientation = { mirrorsX: false, mirrorsY: false, swapsAxes: false };

/** The values of `imir`, as in the 2022 edition of ISO/IEC 23008-12, which libavif and libheif follow. */
export const TOP_TO_BOTTOM = 0;
export const LEFT_TO_RIGHT = 1;

const EXIF_VALUES = [1, 2, 4, 3, 5, 8, 6, 7];

export const toExif = ({ mirrorsX, mirrorsY, swapsAxes }: Orientation): number =>
  EXIF_VALUES[Number(mirrorsX) + 2 * Number(mirrorsY) + 4 * Number(swapsAxes)]!;

/** Follows an orientation with an `imir` property. */
export function mirror(before: Orientation, mode: number): Orientation {
  const isAlongStoredX = (mode === LEFT_TO_RIGHT) !== before.swapsAxes;
  return isAlongStoredX ? { ...before, mirrorsX: !before.mirrorsX } : { ...before, mirrorsY: !before.mirrorsY };
}

/** Follows an orientation with an `irot` property, which counts quarter turns anticlockwise. */
export function rotate(before: Orientation, numTurns: number): Orientation {
  if (numTurns === 0) return before;
  return rotate(mirror({ ...before, swapsAxes: !before.swapsAxes }, TOP_TO_BOTTOM), numTurns - 1);
}

/** The `irot` and `imir` values that, in this order, do what an Exif orientation says. */
export function fromExif(value: number): { numTurns: number; mode: number | undefined } {
  const choices = [undefined, LEFT_TO_RIGHT].flatMap((mode) => [0, 1, 2, 3].map((numTurns) => ({ numTurns, mode })));
  return choices.find(({ numTurns, mode }) => {
    const turned = rotate(UPRIGHT, numTurns);
    return toExif(mode === undefined ? turned : mirror(turned, mode)) === value;
  })!;
}

/** The upright size for a stored one, and the reverse. */
export const turnSize = ({ width, height }: Dimension, { swapsAxes }: Orientation): Dimension =>
  swapsAxes ? { width: height, height: width } : { width, height };

/** Where an area of the upright picture lies in the stored pixels. */
export function toStored(area: Rectangle, orientation: Orientation, stored: Dimension): Rectangle {
  const [x, y] = orientation.swapsAxes ? [area.y, area.x] : [area.x, area.y];
  const { width, height } = turnSize(area, orientation);
  return {
    x: orientation.mirrorsX ? stored.width - x - width : x,
    y: orientation.mirrorsY ? stored.height - y - height : y,
    width,
    height,
  };
}
