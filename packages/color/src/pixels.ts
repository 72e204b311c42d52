import { type ColorConversion, ImageTypeSpecifier, type PixelCopier, type SampleArray } from "@scanline/core";
import { convertPixels } from "@scanline/core/support";
import { type Layout, MAX_PIXELS, numOutputColors, type Samples, type Transform } from "./transforms/transform.js";

// Fits the many types of pixels to the few layouts that transforms take.

export const layoutOf = (type: ImageTypeSpecifier): Layout => ({
  numColors: type.numColorBands,
  numAlphas: type.hasTransparency ? 1 : 0,
  bitDepth: type.bitDepth > 8 ? 16 : 8,
});

/** Only the palette changes. */
export function convertPalette(from: ImageTypeSpecifier, transform: Transform): ColorConversion {
  const palette = new Uint8Array(from.palette!.length);
  for (let start = 0; start < palette.length; start += 4 * MAX_PIXELS) {
    const count = Math.min(MAX_PIXELS, (palette.length - start) / 4);
    transform(from.palette!.subarray(start), palette.subarray(start), count);
  }
  return { type: new ImageTypeSpecifier({ ...from, palette }), copy: convertPixels(from, from) };
}

/** Copies one band, and scales it to unsigned samples of `bitDepth`. */
function bandCopier({ sampleFormat, bitsPerSample }: ImageTypeSpecifier, band: number, bitDepth: number): PixelCopier {
  const bits = bitsPerSample[band]!;
  if (sampleFormat !== "unsigned" || bitsPerSample.some((depth) => depth > 32)) {
    const from = new ImageTypeSpecifier({ colorSpace: "gray", sampleFormat, bitsPerSample: bits });
    return convertPixels(from, new ImageTypeSpecifier({ colorSpace: "gray", bitsPerSample: bitDepth }));
  }
  const scale = (2 ** bitDepth - 1) / (2 ** bits - 1);
  return (source, s, sourceStep, target, t, targetStep, count) => {
    for (let i = 0; i < count; i++, s += sourceStep, t += targetStep) target[t] = (source[s] as number) * scale + 0.5;
  };
}

function unpremultiply(pixels: Samples, count: number, { numColors, bitDepth }: Layout): void {
  const max = 2 ** bitDepth - 1;
  for (let start = 0; start < count * (numColors + 1); start += numColors + 1) {
    const alpha = pixels[start + numColors]!;
    for (let i = start; i < start + numColors; i++)
      pixels[i] = alpha && Math.min(max, (pixels[i]! * max) / alpha + 0.5);
  }
}

/** Gathers pixels of any type and spacing into `pixels`, in the layout. */
function gatherer(from: ImageTypeSpecifier, layout: Layout, pixels: Samples) {
  const { numColors, numAlphas, bitDepth } = layout;
  const { alpha, colorKey } = from;
  const step = numColors + numAlphas;
  const copiers = Array.from({ length: alpha === "none" ? numColors : step }, (_, i) => bandCopier(from, i, bitDepth));
  return (source: SampleArray, index: number, sourceStep: number, count: number): Samples => {
    for (const [band, copy] of copiers.entries()) copy(source, index + band, sourceStep, pixels, band, step, count);
    if (alpha === "premultiplied") unpremultiply(pixels, count, layout);
    for (let i = 0; colorKey && i < count; i++) {
      const isKey = colorKey.every((key, band) => Number(source[index + i * sourceStep + band]) === key);
      if (isKey || alpha === "none") pixels[i * step + numColors] = isKey ? 0 : 2 ** bitDepth - 1;
    }
    return pixels;
  };
}

function scatter(pixels: Samples, step: number, target: Samples, index: number, targetStep: number, count: number) {
  for (let band = 0; band < step; band++) {
    for (let i = 0; i < count; i++) target[index + i * targetStep + band] = pixels[i * step + band]!;
  }
}

/** Converts to gray or RGB at the layout's depth, with straight alpha. Further bands are carried along. */
export function convertSamples(from: ImageTypeSpecifier, layout: Layout, transform: Transform): ColorConversion {
  const { numColors, numAlphas, bitDepth } = layout;
  const [inputStep, outputStep] = [numColors + numAlphas, numOutputColors(layout) + numAlphas];
  const firstExtra = numColors + (from.alpha === "none" ? 0 : 1);
  const extras = from.bitsPerSample.slice(firstExtra).map((_, i) => bandCopier(from, firstExtra + i, bitDepth));
  const type = new ImageTypeSpecifier({
    colorSpace: numColors === 1 ? "gray" : "rgb",
    alpha: numAlphas ? "straight" : "none",
    bitsPerSample: bitDepth,
    numBands: outputStep + extras.length,
  });
  const hasLayout =
    from.sampleFormat === "unsigned" &&
    from.bitsPerSample.every((bits) => bits === bitDepth) &&
    from.alpha !== "premultiplied" &&
    !from.colorKey;
  const createPixels = (step: number) => new (bitDepth === 8 ? Uint8Array : Uint16Array)(MAX_PIXELS * step);
  const gather = gatherer(from, layout, createPixels(inputStep));
  const output = createPixels(outputStep);
  const copyPiece: PixelCopier = (source, s, sourceStep, given, t, targetStep, count) => {
    const target = given as Samples;
    const isInput = hasLayout && sourceStep === inputStep;
    const input = isInput ? (source as Samples).subarray(s) : gather(source, s, sourceStep, count);
    transform(input, targetStep === outputStep ? target.subarray(t) : output, count);
    if (targetStep !== outputStep) scatter(output, outputStep, target, t, targetStep, count);
    for (const [i, copy] of extras.entries()) {
      copy(source, s + firstExtra + i, sourceStep, target, t + outputStep + i, targetStep, count);
    }
  };
  const copy: PixelCopier = (source, s, sourceStep, target, t, targetStep, count) => {
    for (let done = 0; done < count; done += MAX_PIXELS) {
      const pieceCount = Math.min(MAX_PIXELS, count - done);
      copyPiece(source, s + done * sourceStep, sourceStep, target, t + done * targetStep, targetStep, pieceCount);
    }
  };
  return { type, copy };
}
