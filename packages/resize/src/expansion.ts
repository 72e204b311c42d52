import { type ImageTypeInit, ImageTypeSpecifier, type SampleArray, type StandardMetadata } from "@scanline/core";
import { halfToFloat, viewOf } from "@scanline/core/support";

/** How samples that cannot be averaged as they are become ones that can. */
export interface Expansion {
  readonly type: ImageTypeSpecifier;
  /** Whether pixels of the no-data value become transparent, so that the value means nothing afterwards. */
  readonly absorbsNoData: boolean;
  /** Fills `target`. */
  expand(source: SampleArray, target: SampleArray): void;
}

const OPAQUE = 255;
const BLACK = [0, 0, 0, OPAQUE];

/** Makes one pixel of another. Both are plain numbers. */
type PixelRule = (from: readonly number[], to: number[]) => void;

interface Recipe {
  readonly type: ImageTypeInit;
  readonly rule: PixelRule;
}

const maxOf = (bits: number): number => 2 ** bits - 1;

/** Palettes become gray or RGB, with alpha if any pixel can be transparent. Further bands are carried along. */
function paletteRecipe(type: ImageTypeSpecifier, noData: number | undefined, mayBeGray: boolean): Recipe {
  const palette = type.palette!;
  const isGray = mayBeGray && palette.every((value, i) => i % 4 === 3 || value === palette[i - (i % 4)]);
  const numColors = isGray ? 1 : 3;
  const numShown = numColors + (type.hasTransparency || noData !== undefined ? 1 : 0);
  const firstExtra = type.alpha === "none" ? 1 : 2;
  return {
    type: {
      colorSpace: isGray ? "gray" : "rgb",
      alpha: numShown > numColors ? "straight" : "none",
      bitsPerSample: [...new Array(numShown).fill(8), ...type.bitsPerSample.slice(firstExtra)],
    },
    rule(from, to) {
      const index = from[0]!;
      const entry = (channel: number) => palette[index * 4 + channel] ?? BLACK[channel]!;
      for (let band = 0; band < numColors; band++) to[band] = entry(band);
      const opacity = firstExtra === 1 ? 1 : from[1]! / maxOf(type.bitsPerSample[1]!);
      to[numColors] = index === noData || index === type.colorKey?.[0] ? 0 : Math.round(entry(3) * opacity);
      for (let band = firstExtra; band < from.length; band++) to[numShown + band - firstExtra] = from[band]!;
    },
  };
}

const isHalf = (type: ImageTypeSpecifier): boolean => type.sampleFormat === "float" && type.bitDepth === 16;

/** Pictures of few levels, such as 1-bit scans, need the levels between. Data of the colour space `other` keeps its scale. */
const isShallow = (type: ImageTypeSpecifier): boolean =>
  type.sampleFormat === "unsigned" &&
  type.bitDepth <= 16 &&
  type.bitsPerSample.some((bits) => bits < 8) &&
  type.colorSpace !== "other";

/** Shallow samples become 8-bit, or 16-bit beside deeper ones, half floats single ones, and a transparent colour an alpha band. */
function directRecipe(type: ImageTypeSpecifier, key: readonly number[] | null): Recipe {
  const { numColorBands, sampleFormat } = type;
  const wideBits = Math.max(...type.bitsPerSample) > 8 ? 16 : 8;
  const factors = type.bitsPerSample.map((bits) => maxOf(wideBits) / maxOf(bits));
  const [widensBits, widensHalves] = [isShallow(type), isHalf(type)];
  const bitsPerSample = type.bitsPerSample.map((bits) => (widensBits ? wideBits : widensHalves ? 32 : bits));
  const addsAlpha = key !== null && type.alpha === "none";
  if (addsAlpha) bitsPerSample.splice(numColorBands, 0, Math.max(...bitsPerSample));
  const alphaBits = bitsPerSample[numColorBands]!;
  const transparent = sampleFormat === "signed" ? -(2 ** (alphaBits - 1)) : 0;
  const opaque = sampleFormat === "float" ? 1 : transparent + maxOf(alphaBits);
  return {
    type: { colorSpace: type.colorSpace, sampleFormat, alpha: addsAlpha ? "straight" : type.alpha, bitsPerSample },
    rule(from, to) {
      let isKey = key !== null;
      for (let band = 0; band < from.length; band++) {
        const sample = from[band]!;
        if (band < numColorBands && sample !== key?.[band]) isKey = false;
        const value = widensBits ? Math.round(sample * factors[band]!) : widensHalves ? halfToFloat(sample) : sample;
        to[addsAlpha && band >= numColorBands ? band + 1 : band] = value;
      }
      if (isKey) to[numColorBands] = transparent;
      else if (addsAlpha) to[numColorBands] = opaque;
    },
  };
}

function byRule(from: ImageTypeSpecifier, to: ImageTypeSpecifier, rule: PixelRule): Expansion["expand"] {
  const [pixel, result] = [from, to].map(({ numBands }) => new Array<number>(numBands).fill(0)) as [number[], number[]];
  const { numBands, bitDepth, sampleFormat } = to;
  // The greatest 64-bit integer rounds up to a double that is out of range.
  const greatest = 2n ** BigInt(bitDepth - (sampleFormat === "signed" ? 1 : 0)) - 1n;
  const toBig = (value: number) => (value > greatest ? greatest : BigInt(value));
  return (source, target) => {
    const isBig = typeof target[0] === "bigint";
    for (let s = 0, t = 0; t < target.length; ) {
      for (let band = 0; band < pixel.length; band++) pixel[band] = Number(source[s++]);
      rule(pixel, result);
      for (let band = 0; band < numBands; band++) target[t++] = isBig ? toBig(result[band]!) : result[band]!;
    }
  };
}

/** For RGB of 8 or 16 bits with a colour key, as in PNG. */
function byKey(key: readonly number[], opaque: number): Expansion["expand"] {
  const [keyRed, keyGreen, keyBlue] = key;
  return (source, target) => {
    const [from, to] = [source as Uint16Array, target as Uint16Array];
    for (let s = 0, t = 0; t < to.length; s += 3, t += 4) {
      const red = from[s]!;
      const green = from[s + 1]!;
      const blue = from[s + 2]!;
      to[t] = red;
      to[t + 1] = green;
      to[t + 2] = blue;
      to[t + 3] = red === keyRed && green === keyGreen && blue === keyBlue ? 0 : opaque;
    }
  };
}

const isPlainRGB = ({ colorSpace, sampleFormat, numBands, bitDepth, bitsPerSample }: ImageTypeSpecifier): boolean =>
  colorSpace === "rgb" &&
  sampleFormat === "unsigned" &&
  numBands === 3 &&
  bitsPerSample.every((bits) => bits === bitDepth && bits >= 8 && bits <= 16);

/** For pixels of one byte, which become at most four. That covers the common cases. */
function byTable({ numBands }: ImageTypeSpecifier, expand: Expansion["expand"]): Expansion["expand"] {
  const table = new Uint8Array(256 * numBands + 3);
  const everyByte = Uint8Array.from({ length: 256 }, (_, value) => value);
  expand(everyByte, table.subarray(0, 256 * numBands));
  const view = viewOf(table);
  const words = Int32Array.from(everyByte, (value) => view.getInt32(value * numBands, true));
  return (source, target) => lookUp(source as Uint8Array, words, numBands, target as Uint8Array);
}

/** Stores a whole word for each pixel, whose spare bytes the next pixel overwrites. */
function lookUp(source: Uint8Array, words: Int32Array, numBands: number, target: Uint8Array): void {
  const view = viewOf(target);
  const { length } = target;
  let [i, at] = [0, 0];
  for (; at + 4 <= length; at += numBands) view.setInt32(at, words[source[i++]!]!, true);
  for (; at < length; i++) for (let band = 0; band < numBands; band++) target[at++] = words[source[i]!]! >> (8 * band);
}

/** Null when the samples can be filtered as they are. */
export function expansionOf(from: ImageTypeSpecifier, { noData, iccProfile }: StandardMetadata): Expansion | null {
  const absorbsNoData = noData !== undefined && (from.palette !== null || isShallow(from));
  if (!from.palette && !from.colorKey && !isShallow(from) && !isHalf(from)) return null;
  const key = from.colorKey ?? (absorbsNoData ? new Array(from.numColorBands).fill(noData) : null);
  // The profile of a palette image is an RGB one, which would not fit gray pixels.
  const recipe = from.palette ? paletteRecipe(from, noData, !iccProfile) : directRecipe(from, key);
  const type = new ImageTypeSpecifier(recipe.type);
  const expand = key && isPlainRGB(from) ? byKey(key, maxOf(from.bitDepth)) : byRule(from, type, recipe.rule);
  const isByte = from.bytesPerPixel === 1 && from.sampleFormat === "unsigned";
  return { type, absorbsNoData, expand: isByte ? byTable(type, expand) : expand };
}
