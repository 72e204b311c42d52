import type { IIOGridEvent, ImageDataLike, Point } from "@scanline/core";

/** The pixels that one pass writes. */
export type Lattice = Pick<IIOGridEvent, "minX" | "minY" | "periodX" | "periodY">;

const hasRow = ({ minY, periodY }: Lattice, y: number): boolean => y >= minY && (y - minY) % periodY === 0;

/**
 * Gives each pixel that is on none of the lattices the colour of the nearest decoded one to its left or, in a row
 * that has none, of the pixel above. Decoded pixels never change, wherever a crop or a turn has put the lattices.
 * @param origin - Where `pixels` lie in the image.
 */
export function fillGaps({ width, height, data }: ImageDataLike, origin: Point, lattices: readonly Lattice[]): void {
  const words = new Uint32Array(data.buffer, data.byteOffset, width * height);
  const isDecoded = new Uint8Array(width);
  for (let y = 0; y < height; y++) {
    isDecoded.fill(0);
    for (const lattice of lattices) if (hasRow(lattice, origin.y + y)) markColumns(isDecoded, origin.x, lattice);
    const start = y * width;
    const first = isDecoded.indexOf(1);
    if (first >= 0) fillRow(words.subarray(start, start + width), isDecoded, first);
    else if (y > 0) words.copyWithin(start, start - width, start);
  }
}

function markColumns(isDecoded: Uint8Array, left: number, { minX, periodX }: Lattice): void {
  const numBefore = Math.max(0, Math.ceil((left - minX) / periodX));
  for (let x = minX + numBefore * periodX - left; x < isDecoded.length; x += periodX) isDecoded[x] = 1;
}

function fillRow(row: Uint32Array, isDecoded: Uint8Array, first: number): void {
  let color = row[first]!;
  for (let x = 0; x < row.length; x++) {
    if (isDecoded[x]) color = row[x]!;
    else row[x] = color;
  }
}
