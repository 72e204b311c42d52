import type { Dimension, Rectangle } from "@scanline/core";

/** How an image is cut into segments, which is this package's word for strips and tiles alike. */
export class Grid {
  readonly width: number;
  readonly height: number;
  readonly segmentWidth: number;
  readonly segmentHeight: number;
  readonly isTiled: boolean;
  readonly across: number;
  /** The number of segments in one plane. */
  readonly count: number;

  constructor(image: Dimension, segment: Dimension, isTiled: boolean) {
    this.width = image.width;
    this.height = image.height;
    this.segmentWidth = segment.width;
    this.segmentHeight = segment.height;
    this.isTiled = isTiled;
    this.across = Math.ceil(image.width / segment.width);
    this.count = this.across * Math.ceil(image.height / segment.height);
  }

  /** The part of the image that a segment covers. */
  areaOf(index: number): Rectangle {
    const x = (index % this.across) * this.segmentWidth;
    const y = Math.floor(index / this.across) * this.segmentHeight;
    return {
      x,
      y,
      width: Math.min(this.segmentWidth, this.width - x),
      height: Math.min(this.segmentHeight, this.height - y),
    };
  }

  /** The rows that a segment stores: tiles are padded, and the last strip is not. */
  rowsIn(index: number): number {
    return this.isTiled ? this.segmentHeight : this.areaOf(index).height;
  }

  /** The columns and rows of segments under a region, in units of segments. */
  under({ x, y, width, height }: Rectangle): Rectangle {
    const [column, row] = [Math.floor(x / this.segmentWidth), Math.floor(y / this.segmentHeight)];
    return {
      x: column,
      y: row,
      width: Math.ceil((x + width) / this.segmentWidth) - column,
      height: Math.ceil((y + height) / this.segmentHeight) - row,
    };
  }

  /** The segments under a region, in order. */
  *indicesUnder(region: Rectangle): Generator<number> {
    const { x, y, width, height } = this.under(region);
    for (let row = y; row < y + height; row++) {
      for (let column = x; column < x + width; column++) yield row * this.across + column;
    }
  }
}
