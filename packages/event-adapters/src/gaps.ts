import type { Dimension, IIOUpdateEvent, ImageDataLike, Point } from "@scanline/core";

/** Which pixels of an image have been decoded. It is tracked per pixel, since cropping or rotating can move a pass anywhere. */
export class Gaps {
  readonly #width: number;
  readonly #isDecoded: Uint8Array;

  constructor({ width, height }: Dimension) {
    this.#width = width;
    this.#isDecoded = new Uint8Array(width * height);
  }

  close({ minX, minY, width, height, periodX, periodY }: IIOUpdateEvent): void {
    for (let row = 0; row < height; row++) {
      const start = (minY + row * periodY) * this.#width + minX;
      for (let column = 0; column < width; column++) this.#isDecoded[start + column * periodX] = 1;
    }
  }

  /**
   * Gives each missing pixel the colour of the nearest decoded one to its left or, in a row that has none, of the
   * pixel above.
   * @param origin - Where the pixels lie in the image.
   */
  fill({ width, height, data }: ImageDataLike, origin: Point): void {
    const pixels = new Uint32Array(data.buffer, data.byteOffset, width * height);
    for (let y = 0; y < height; y++) {
      const inImage = (origin.y + y) * this.#width + origin.x;
      const isDecoded = this.#isDecoded.subarray(inImage, inImage + width);
      const start = y * width;
      if (isDecoded.includes(1)) fillRow(pixels.subarray(start, start + width), isDecoded);
      else if (y > 0) pixels.copyWithin(start, start - width, start);
    }
  }
}

function fillRow(row: Uint32Array, isDecoded: Uint8Array): void {
  let color = row[isDecoded.indexOf(1)]!;
  for (let x = 0; x < row.length; x++) {
    if (isDecoded[x]) color = row[x]!;
    else row[x] = color;
  }
}
