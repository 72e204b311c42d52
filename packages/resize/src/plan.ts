import type { Dimension, Rectangle } from "@scanline/core";
import { check, checkChoice } from "./checks.js";

/** The size to resize to. With only a width or only a height, the picture keeps its shape whatever the `fit`. */
export interface ResizeGeometry {
  readonly width?: number | null | undefined;
  readonly height?: number | null | undefined;
  /**
   * `inside`, the default, keeps the whole picture and its shape. `cover` fills the box and crops evenly what sticks
   * out. `fill` stretches the picture to the box.
   */
  readonly fit?: "inside" | "cover" | "fill" | null | undefined;
  /** Lets the result be larger than the picture. Default: false. */
  readonly enlarge?: boolean | null | undefined;
  /** The part of the source that counts as the picture. Its edges may lie between pixels. Default: all of it. */
  readonly window?: Rectangle | null | undefined;
}

/** The size of a resized image, and what it shows. */
export interface ResizePlan extends Dimension {
  /** The part of the source that fills the result. Its edges may lie between pixels. */
  readonly window: Rectangle;
}

/** A window that was scaled by a fraction may end this far beyond the image, through rounding. */
const WINDOW_TOLERANCE = 1e-3;

const isSide = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 1;

const toSide = (length: number): number => Math.max(1, Math.round(length));

function checkGeometry(size: Dimension, geometry: ResizeGeometry): void {
  check(isSide(size?.width) && isSide(size.height), "the image to resize must have a width and a height");
  check(geometry?.width != null || geometry?.height != null, "resize needs a width, a height or both");
  for (const name of ["width", "height"] as const) {
    const side = geometry[name];
    check(side == null || isSide(side), `resize.${name} must be an integer of at least 1, not ${side}`);
  }
  checkChoice("fit", geometry.fit, ["inside", "cover", "fill"]);
  checkChoice("enlarge", geometry.enlarge, [true, false]);
  const { window } = geometry;
  const spans = (start: number, length: number, limit: number) =>
    [start, length].every(Number.isFinite) &&
    start >= 0 &&
    start < limit &&
    length > 0 &&
    start + length <= limit + WINDOW_TOLERANCE;
  check(
    window == null || (spans(window.x, window.width, size.width) && spans(window.y, window.height, size.height)),
    `resize.window must be a rectangle inside the ${size.width}x${size.height} image`,
  );
}

/** A box that the picture is too small to cover shrinks, and keeps its shape. */
function planCover(picture: Rectangle, box: Dimension, maxFactor: number): ResizePlan {
  const factor = Math.max(box.width / picture.width, box.height / picture.height);
  const [width, height] = [Math.min(picture.width, box.width / factor), Math.min(picture.height, box.height / factor)];
  if (factor < maxFactor && factor !== 1) {
    const [x, y] = [picture.x + (picture.width - width) / 2, picture.y + (picture.height - height) / 2];
    return { ...box, window: { x, y, width, height } };
  }
  // At its own scale the picture is cropped on whole pixels, so that it is not blurred.
  const size = { width: toSide(width), height: toSide(height) };
  const shown = { width: Math.min(size.width, picture.width), height: Math.min(size.height, picture.height) };
  const x = picture.x + Math.floor((picture.width - shown.width) / 2);
  const y = picture.y + Math.floor((picture.height - shown.height) / 2);
  return { ...size, window: { x, y, ...shown } };
}

/** What {@link resize} would make of an image of this size. It needs no pixels. */
export function planResize(size: Dimension, geometry: ResizeGeometry): ResizePlan {
  checkGeometry(size, geometry);
  const { width, height, fit } = geometry;
  const window = geometry.window ?? { x: 0, y: 0, width: size.width, height: size.height };
  const maxFactor = geometry.enlarge ? Infinity : 1;
  if (width && height && fit === "cover") return planCover(window, { width, height }, maxFactor);
  let across = Math.min(maxFactor, (width ?? Infinity) / window.width);
  let down = Math.min(maxFactor, (height ?? Infinity) / window.height);
  if (!(width && height && fit === "fill")) across = down = Math.min(across, down);
  return { width: toSide(window.width * across), height: toSide(window.height * down), window };
}
