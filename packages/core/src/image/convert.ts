import { unsupported } from "../errors.js";
import { copyPixels, type PixelCopier } from "./copy-pixels.js";
import { ImageTypeSpecifier, paletteByte } from "./image-type.js";
import { lookUpWords, widenToWords } from "./rgba-words.js";
import type { SampleArray } from "./samples.js";
import { pixelReader, pixelWriter } from "./unit-color.js";

const { RGB8, RGBA8 } = ImageTypeSpecifier;
const OPAQUE = 255;
const MAX_TARGET_DEPTH = 16;

/** Conversions end in unsigned gray or RGB of up to 16 bits, with straight alpha or none. */
function isTarget(type: ImageTypeSpecifier): boolean {
  return (
    (type.colorSpace === "gray" || type.colorSpace === "rgb") &&
    type.sampleFormat === "unsigned" &&
    type.bitDepth <= MAX_TARGET_DEPTH &&
    type.alpha !== "premultiplied" &&
    !type.colorKey &&
    type.numBands === type.numColorBands + (type.alpha === "none" ? 0 : 1)
  );
}

/** Converts pixels: each sample becomes `round(v * targetMax / sourceMax)`, and lost alpha is flattened on white. */
export function convertPixels(from: ImageTypeSpecifier, to: ImageTypeSpecifier): PixelCopier {
  if (from.equals(to)) return copyPixels(from.numBands);
  if (from.colorSpace === "other" || !isTarget(to)) throw unsupported(`${from} cannot be converted to ${to}`);
  if (from.equals(RGB8) && to.equals(RGBA8)) return addAlpha;
  if (from.equals(RGBA8) && to.equals(RGB8)) return flattenAlpha;
  const isByte = from.bytesPerPixel === 1 && from.sampleFormat === "unsigned";
  return isByte && to.bitDepth <= 8 ? convertByTable(from, to) : convertEach(from, to);
}

function convertEach(from: ImageTypeSpecifier, to: ImageTypeSpecifier): PixelCopier {
  const read = pixelReader(from);
  const write = pixelWriter(to);
  const rgba = new Float64Array(4);
  return (source, s, sourceStep, target, t, targetStep, count) => {
    for (let i = 0; i < count; i++, s += sourceStep, t += targetStep) {
      read(source, s, rgba);
      write(target, t, rgba);
    }
  };
}

/** What each of the 256 values of a one-byte pixel becomes. */
function tableOf(from: ImageTypeSpecifier, to: ImageTypeSpecifier): Uint8Array {
  const { palette } = from;
  const table = new Uint8Array(256 * to.numBands);
  if (palette && to.equals(RGBA8)) return table.map((_, i) => paletteByte(palette, i));
  const everyByte = new Uint8Array(256).map((_, value) => value);
  convertEach(from, to)(everyByte, 0, 1, table, 0, to.numBands, 256);
  return table;
}

/** RGBA pixels as words, when they are adjacent and aligned. */
function wordsOf({ buffer, byteOffset }: SampleArray, index: number, step: number, count: number): Int32Array | null {
  return step === 4 && (byteOffset + index) % 4 === 0 ? new Int32Array(buffer, byteOffset + index, count) : null;
}

function convertByTable(from: ImageTypeSpecifier, to: ImageTypeSpecifier): PixelCopier {
  const { numBands } = to;
  const table = tableOf(from, to);
  const colors = new Int32Array(table.buffer);
  return (source, s, sourceStep, target, t, targetStep, count) => {
    const bytes = source as Uint8Array;
    const words = numBands === 4 && sourceStep === 1 && wordsOf(target, t, targetStep, count);
    if (words) return lookUpWords(bytes.subarray(s), words, colors);
    for (let i = 0; i < count; i++, s += sourceStep, t += targetStep) {
      const entry = bytes[s]! * numBands;
      for (let band = 0; band < numBands; band++) target[t + band] = table[entry + band]!;
    }
  };
}

const addAlpha: PixelCopier = (source, s, sourceStep, target, t, targetStep, count) => {
  const words = sourceStep === 3 && wordsOf(target, t, targetStep, count);
  if (words) return widenToWords((source as Uint8Array).subarray(s), words);
  for (let i = 0; i < count; i++, s += sourceStep, t += targetStep) {
    target[t] = source[s]!;
    target[t + 1] = source[s + 1]!;
    target[t + 2] = source[s + 2]!;
    target[t + 3] = OPAQUE;
  }
};

const onWhite = (color: number, alpha: number): number =>
  alpha === OPAQUE ? color : Math.round((color * alpha) / OPAQUE) + OPAQUE - alpha;

const flattenAlpha: PixelCopier = (source, s, sourceStep, target, t, targetStep, count) => {
  const bytes = source as Uint8Array;
  for (let i = 0; i < count; i++, s += sourceStep, t += targetStep) {
    const alpha = bytes[s + 3]!;
    target[t] = onWhite(bytes[s]!, alpha);
    target[t + 1] = onWhite(bytes[s + 1]!, alpha);
    target[t + 2] = onWhite(bytes[s + 2]!, alpha);
  }
};
