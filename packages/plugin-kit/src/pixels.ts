import { BufferedImage, type Raster } from "@scanline/core";
import { expect } from "./expect.js";

/** How far 8-bit RGBA samples may be from the right ones. A bound that is left out does not apply. */
export interface Tolerance {
  /** The largest difference of one sample. */
  readonly max?: number;
  /** The mean difference of all samples. */
  readonly mean?: number;
}

export function expectSamples(actual: Raster, expected: Raster): void {
  const shape = ({ width, height, numBands }: Raster) => `${width}x${height} in ${numBands} bands`;
  expect(shape(actual) === shape(expected), `the result is ${shape(actual)}, not ${shape(expected)}`);
  const { data, numBands, width } = expected;
  for (let i = 0; i < data.length; i++) {
    if (Object.is(actual.data[i], data[i])) continue;
    const pixel = Math.floor(i / numBands);
    const place = `band ${i % numBands} of pixel ${pixel % width},${Math.floor(pixel / width)}`;
    throw new Error(`${place} is ${actual.data[i]}, not ${data[i]}`);
  }
}

/** The same type and the same samples. */
export function expectImage(actual: BufferedImage, expected: BufferedImage): void {
  expect(actual.type.equals(expected.type), `the type is ${actual.type}, not ${expected.type}, or its palette differs`);
  expectSamples(actual.raster, expected.raster);
}

/** RGBA without the colour of invisible pixels, which a format need not keep. */
function visible(image: BufferedImage): Raster {
  const data = image.toRGBA8();
  for (let i = 0; i < data.length; i += 4) if (data[i + 3] === 0) data.fill(0, i, i + 3);
  return BufferedImage.from({ width: image.width, height: image.height, data }).raster;
}

/** The same picture, in whatever type. Samples deeper than 8 bits count in full when the types are the same. */
export function expectPicture(actual: BufferedImage, expected: BufferedImage, tolerance?: Tolerance): void {
  const { type } = expected;
  const hasNoColors = type.colorSpace === "other";
  if (hasNoColors || (!tolerance && type.bitDepth > 8 && actual.type.equals(type))) {
    expectSamples(actual.raster, expected.raster);
  } else if (tolerance && actual.width === expected.width && actual.height === expected.height) {
    expectWithin(visible(actual), visible(expected), tolerance);
  } else {
    expectSamples(visible(actual), visible(expected));
  }
}

function expectWithin(actual: Raster, expected: Raster, { max = 255, mean = 255 }: Tolerance): void {
  let [largest, sum] = [0, 0];
  for (let i = 0; i < expected.data.length; i++) {
    const difference = Math.abs(Number(actual.data[i]) - Number(expected.data[i]));
    largest = Math.max(largest, difference);
    sum += difference;
  }
  const average = sum / expected.data.length;
  expect(largest <= max, `a sample is off by ${largest}, over the tolerance of ${max}`);
  expect(average <= mean, `samples are off by ${average.toFixed(2)} on average, over the tolerance of ${mean}`);
}

export const copyOf = ({ width, height, type, raster }: BufferedImage): BufferedImage =>
  new BufferedImage({ width, height, type, data: raster.data.slice() });

/** Copies one sample between rasters of the same kind of array. */
export function copySample(from: Raster, fromIndex: number, to: Raster, toIndex: number): void {
  (to.data as { [index: number]: number | bigint })[toIndex] = from.data[fromIndex]!;
}
