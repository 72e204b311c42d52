/** A position in pixels. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A size in pixels. */
export interface Dimension {
  readonly width: number;
  readonly height: number;
}

/** An area in pixels, from its top left corner. */
export interface Rectangle extends Point, Dimension {}

export const ORIGIN: Point = { x: 0, y: 0 };

export const boundsOf = ({ width, height }: Dimension): Rectangle => ({ x: 0, y: 0, width, height });

export const isEmpty = ({ width, height }: Dimension): boolean => width <= 0 || height <= 0;

/** As in Java, rectangles that do not meet give a width or height of zero or less. */
export function intersect(a: Rectangle, b: Rectangle): Rectangle {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return { x, y, width, height };
}

export function contains(outer: Rectangle, inner: Rectangle): boolean {
  const common = intersect(outer, inner);
  return common.width === inner.width && common.height === inner.height;
}
