import { BLOCK_SIZE, NUM_COEFFICIENTS } from "../frame.js";

// Tables K.1 and K.2, in zigzag order.
const TYPICAL_TABLES = [
  [
    16, 11, 12, 14, 12, 10, 16, 14, 13, 14, 18, 17, 16, 19, 24, 40, 26, 24, 22, 22, 24, 49, 35, 37, 29, 40, 58, 51, 61,
    60, 57, 51, 56, 55, 64, 72, 92, 78, 64, 68, 87, 69, 55, 56, 80, 109, 81, 87, 95, 98, 103, 104, 103, 62, 77, 113,
    121, 112, 100, 120, 92, 101, 103, 99,
  ],
  [17, 18, 18, 24, 21, 24, 47, 26, 26, 47, 99, 66, 56, 66, ...new Array<number>(50).fill(99)],
];

/** The largest step that a baseline file allows. */
export const MAX_STEP = 255;

/** The table for luminance (0) or chrominance (1), on libjpeg's scale of quality, where 0.5 is the table as it is. */
export function quantizationTable(id: number, quality: number): number[] {
  const percent = Math.max(1, Math.round(quality * 100));
  const scale = percent < 50 ? Math.floor(5000 / percent) : 200 - percent * 2;
  return TYPICAL_TABLES[id]!.map((step) => Math.min(Math.max(Math.round((step * scale) / 100), 1), MAX_STEP));
}

/** The table for a picture whose axes are swapped. In zigzag order, that reverses each diagonal of the block. */
export function transposed(table: readonly number[]): number[] {
  const result: number[] = [];
  for (let diagonal = 1; result.length < NUM_COEFFICIENTS; diagonal++) {
    const length = Math.min(diagonal, 2 * BLOCK_SIZE - diagonal);
    result.push(...table.slice(result.length, result.length + length).reverse());
  }
  return result;
}
