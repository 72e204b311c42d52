// A block's coefficients lie as the inverse DCT multiplies them. Each 4x4 quadrant is two vectors, of the even and of
// the odd rows; a vector is four columns in the order 0, 2, 1, 3; and a column is a pair of rows.
import { horizontalFrequency, LAST_COEFFICIENT, verticalFrequency } from "../zigzag";

/** A run and then the end of a block may step this far. Such a step lands on the last coefficient. */
const NUM_STEPS = 144;
const OFFSETS = memory.data(NUM_STEPS);

for (let k = 0; k < NUM_STEPS; k++) {
  const u = horizontalFrequency(min(k, LAST_COEFFICIENT));
  const v = verticalFrequency(min(k, LAST_COEFFICIENT));
  const vector = (u & 4) + ((v & 4) >> 1) + (v & 1);
  const column = (u & 1) * 2 + ((u & 2) >> 1);
  store<u8>(k, vector * 16 + column * 4 + (v & 2), OFFSETS);
}

/** Where in a block the coefficient lies that is `k`th in zigzag order. */
export function offsetOf(k: i32): usize {
  return load<u8>(k, OFFSETS);
}

/** Lays out 64 values of 16 bits, in zigzag order, as a block. */
export function arrangeBlock(values: usize, block: usize): void {
  for (let k = 0; k <= LAST_COEFFICIENT; k++) store<u16>(block + offsetOf(k), load<u16>(values + k * 2));
}
