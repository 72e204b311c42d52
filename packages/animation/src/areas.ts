import type { Dimension, Rectangle } from "@scanline/core";
import type { StoredFrame } from "./stored-frame.js";

export const numPixels = ({ width, height }: Dimension): number => width * height;

/** The part of `area` that a frame covers, which may be empty. */
export function clip({ placement, width, height }: StoredFrame, area: Rectangle): Rectangle {
  const x = Math.max(placement.x, area.x);
  const y = Math.max(placement.y, area.y);
  return {
    x,
    y,
    width: Math.max(0, Math.min(placement.x + width, area.x + area.width) - x),
    height: Math.max(0, Math.min(placement.y + height, area.y + area.height) - y),
  };
}

export const contains = (outer: Rectangle, { x, y, width, height }: Rectangle): boolean =>
  x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;
