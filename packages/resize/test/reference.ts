import { BufferedImage, IIOMetadata, ImageTypeSpecifier } from "@scanline/core";

const sinc = (x) => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));

/** For each pixel of the result, its source pixels and their weights. */
function plainWeights(sourceLength, start, span, length) {
  const stretch = Math.max(1, span / length);
  return Array.from({ length }, (_, i) => {
    const taps = [];
    for (let j = 0; j < sourceLength; j++) {
      const distance = (j + 0.5 - start - ((i + 0.5) * span) / length) / stretch;
      if (Math.abs(distance) < 3) taps.push({ j, weight: sinc(distance) * sinc(distance / 3) });
    }
    const total = taps.reduce((sum, { weight }) => sum + weight, 0);
    return taps.map(({ j, weight }) => ({ j, weight: weight / total }));
  });
}

/** Lanczos 3 as a textbook states it, across and then down, without rounding. Colours are multiplied by alpha. */
export function plainLanczos(image, width, height, window = { x: 0, y: 0, width: image.width, height: image.height }) {
  const { numBands } = image.type;
  const source = premultiplied(image.raster.data, image.type);
  const filter = (from, weights, numRows, stride) => {
    const to = new Float64Array(numRows * weights.length * stride);
    const rowLength = from.length / numRows;
    for (let row = 0, at = 0; row < numRows; row++) {
      for (const taps of weights) {
        for (const { j, weight } of taps) {
          for (let i = 0; i < stride; i++) to[at + i] += weight * from[row * rowLength + j * stride + i];
        }
        at += stride;
      }
    }
    return to;
  };
  const narrow = filter(source, plainWeights(image.width, window.x, window.width, width), image.height, numBands);
  return filter(narrow, plainWeights(image.height, window.y, window.height, height), 1, width * numBands);
}

export function premultiplied(data, { numBands, numColorBands, alpha, bitDepth, sampleFormat }) {
  const values = typeof data[0] === "bigint" ? Float64Array.from(data, Number) : new Float64Array(data);
  if (alpha !== "straight") return values;
  const opaque = sampleFormat === "float" ? 1 : 2 ** bitDepth - 1;
  for (let i = 0; i < values.length; i += numBands) {
    for (let band = 0; band < numColorBands; band++) values[i + band] *= values[i + numColorBands] / opaque;
  }
  return values;
}

export const clamped = (values, min, max) => values.map((value) => Math.max(min, Math.min(max, value)));

export function maxDifference(a, b) {
  let greatest = a.length === b.length ? 0 : Infinity;
  for (let i = 0; i < a.length; i++) greatest = Math.max(greatest, Math.abs(Number(a[i]) - b[i]));
  return greatest;
}

export function psnr(a, b) {
  let sum = a.length === b.length ? 0 : Infinity;
  for (let i = 0; i < a.length; i++) sum += (a[i] - b[i]) ** 2;
  return 10 * Math.log10((255 ** 2 * a.length) / sum);
}

/** An image whose pixel at x, y has the samples that `pixelAt` gives. */
export function drawn(width, height, init, pixelAt, standard = undefined) {
  const type = new ImageTypeSpecifier(init);
  const image = new BufferedImage({ width, height, type, metadata: standard && IIOMetadata.of(standard) });
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) image.raster.data.set([pixelAt(x, y)].flat(), (y * width + x) * type.numBands);
  }
  return image;
}

export const samplesOf = async (image, area = undefined) => (await image.getData(area)).data;
