import { type Arithmetic, type PassLayout, weighColumns } from "./arithmetic.js";
import { SampleCoder } from "./sample-coder.js";

/** Filters samples of any type as doubles. Where samples can be missing, a second plane counts the valid ones. */
export function floatingPoint(layout: PassLayout): Arithmetic {
  const { job, workspace, columns, sourceColumns, bandLength, allocate } = layout;
  const { kernels } = workspace;
  const { type, metadata } = job.source;
  const { numBands } = type;
  const coder = new SampleCoder(type, metadata?.standard ?? {});
  const numPlanes = coder.canMiss ? 2 : 1;
  const numTaps = job.across.maxTaps;
  const { width } = columns;
  const [sourceLength, length] = [sourceColumns.width * numBands, width * numBands];
  const lineLength = sourceLength * numPlanes;
  const starts = allocate(width * 4);
  const weights = allocate(width * numTaps * 8);
  // The last columns' taps run past the end of the row, with weights of 0.
  const summed = allocate((lineLength + numTaps * numBands) * 8);
  const filtered = allocate(length * numPlanes * 8);
  let doubles: Float64Array;
  const view = (address: number, count: number) => doubles.subarray(address / 8, address / 8 + count);

  return {
    rowsPerLine: 1,
    lineBytes: lineLength * 8,
    start() {
      const { buffer } = workspace.bytes;
      doubles = new Float64Array(buffer);
      weighColumns(layout, new Uint32Array(buffer, starts, width), numTaps, (column, x) =>
        doubles.set(column, weights / 8 + x * numTaps),
      );
      return type.createSamples(bandLength / numBands);
    },
    loadLine(rows, y, line) {
      const start = rows.indexOf(y);
      coder.load(rows.samples.subarray(start, start + sourceLength), view(line, lineLength));
    },
    prepareWeights() {},
    setTap(address, rowWeights, index) {
      doubles[address / 8] = rowWeights[index]!;
    },
    accumulate: (taps, count, partial, sums) => kernels.sumFloatLines(taps, count, lineLength, partial, sums),
    finishRow(taps, count, partial, target, index) {
      kernels.sumFloatLines(taps, count, lineLength, partial, summed);
      for (let plane = 0; plane < numPlanes; plane++) {
        const [from, to] = [summed + plane * sourceLength * 8, filtered + plane * length * 8];
        kernels.filterFloatRow(from, starts, weights, numTaps, width, to, numBands);
      }
      coder.store(view(filtered, length * numPlanes), target.subarray(index, index + length));
    },
  };
}
