import { asSamples, type SampleArray } from "./samples.js";

/** Moves `count` pixels. Indices and steps count samples; a step may be negative. */
export type PixelCopier = (
  source: SampleArray,
  sourceIndex: number,
  sourceStep: number,
  target: SampleArray,
  targetIndex: number,
  targetStep: number,
  count: number,
) => void;

export const allBands = (numBands: number): number[] => [...Array(numBands).keys()];

/** Copies samples as they are, from each of `sourceBands` to its partner in `targetBands`. */
export function copyBands(
  sourceBands: readonly number[],
  targetBands: readonly number[] = allBands(sourceBands.length),
): PixelCopier {
  const numBands = sourceBands.length;
  const inOrder = sourceBands.every((band, i) => band === i && targetBands[i] === i);
  return (source, sourceIndex, sourceStep, target, targetIndex, targetStep, count) => {
    const from = asSamples(source);
    const to = asSamples(target);
    if (inOrder && sourceStep === numBands && targetStep === numBands) {
      to.set(from.subarray(sourceIndex, sourceIndex + count * numBands), targetIndex);
      return;
    }
    for (let band = 0; band < numBands; band++) {
      let s = sourceIndex + sourceBands[band]!;
      let t = targetIndex + targetBands[band]!;
      for (let i = 0; i < count; i++, s += sourceStep, t += targetStep) to[t] = from[s]!;
    }
  };
}

/** Copies whole pixels as they are. */
export const copyPixels = (numBands: number): PixelCopier => copyBands(allBands(numBands));
