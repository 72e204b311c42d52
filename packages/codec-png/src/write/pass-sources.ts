import type { EncodeJob, Raster, Rectangle, SampleArray } from "@scanline/core";
import type { Pass } from "../pixel-format.js";

const SAMPLES_PER_STEP = 256 * 1024;
const MIN_STEPS = 16;

/** Gives the samples of a pass, some whole rows at a time. */
export type PassSource = (pass: Pass) => AsyncIterable<SampleArray>;

/** Pulls the rows of an image that is not interlaced. */
export async function* pulledRows(job: EncodeJob): AsyncGenerator<SampleArray> {
  for await (const band of job.bands()) yield band.data;
}

/** Picks the passes of an area out of pixels that are in memory, and reports the progress through them. */
export function heldRows(raster: Raster, area: Rectangle, job: EncodeJob): PassSource {
  let numDone = 0;
  return async function* (pass) {
    const rowsPerStep = Math.ceil(Math.min(SAMPLES_PER_STEP / raster.numBands / pass.width, pass.height / MIN_STEPS));
    for (let row = 0; row < pass.height; row += rowsPerStep) {
      const height = Math.min(rowsPerStep, pass.height - row);
      await job.checkpoint();
      yield pick(raster, { ...pass, x: area.x + pass.x, y: area.y + pass.y + row * pass.periodY, height }, job);
      numDone += pass.width * height;
      job.progress(numDone / (area.width * area.height + 1));
    }
  };
}

function pick(raster: Raster, { x, y, width, height, periodX, periodY }: Pass, { type }: EncodeJob): SampleArray {
  const { numBands } = raster;
  const source = raster.data as Uint8Array | Uint16Array;
  const picked = type.createSamples(width * height) as typeof source;
  for (let row = 0, to = 0; row < height; row++) {
    let from = ((y + row * periodY) * raster.width + x) * numBands;
    for (let column = 0; column < width; column++, from += periodX * numBands) {
      for (let band = 0; band < numBands; band++) picked[to++] = source[from + band]!;
    }
  }
  return picked;
}
