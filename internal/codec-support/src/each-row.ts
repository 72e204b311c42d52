import type { Dimension } from "@scanline/core";

const PIXELS_PER_STEP = 1 << 17;

/** Visits the rows of an area, with turns for the event loop in between. */
export async function eachRow(
  { width, height }: Dimension,
  checkpoint: () => Promise<void>,
  visit: (row: number) => void,
): Promise<void> {
  const rowsPerStep = Math.ceil(PIXELS_PER_STEP / width);
  for (let row = 0; width > 0 && row < height; row++) {
    if (row % rowsPerStep === 0) await checkpoint();
    visit(row);
  }
}
