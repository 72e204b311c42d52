import { brand } from "../brand.js";
import { check, checkInteger, checkOneOf, isBytes } from "../checks.js";
import { allocate, arrayClassFor, formatOf, type SampleArray, type SampleFormat } from "./samples.js";

/** What the colour bands mean. `other` is data that cannot be shown as RGB. */
export type ColorSpace = "gray" | "rgb" | "palette" | "cmyk" | "other";

/** Whether an alpha band follows the colour bands, and whether it has been multiplied into them. */
export type AlphaKind = "none" | "straight" | "premultiplied";

/** The fields of an {@link ImageTypeSpecifier}. */
export interface ImageTypeInit {
  readonly colorSpace: ColorSpace;
  /** Default: `none`. */
  readonly alpha?: AlphaKind;
  /** One depth for all bands, or one for each. Default: 8. */
  readonly bitsPerSample?: number | readonly number[];
  /** Default: `unsigned`. */
  readonly sampleFormat?: SampleFormat;
  /** Default: the number of colour bands, plus one for alpha. Extra bands are kept in the raster but not displayed. */
  readonly numBands?: number;
  /** R, G, B, A for each index. An index past the end shows as opaque black. */
  readonly palette?: Uint8Array | null;
  /** A colour that stands for transparent pixels, given as one sample for each colour band. */
  readonly colorKey?: readonly number[] | null;
}

const COLOR_BANDS: Record<ColorSpace, number> = { gray: 1, rgb: 3, palette: 1, cmyk: 4, other: 1 };
const MAX_BANDS = 0xffff;

const sameList = (a: ArrayLike<number> | null, b: ArrayLike<number> | null): boolean =>
  a === b || (a?.length === b?.length && Array.prototype.every.call(a, (value, i) => value === b?.[i]));

/** An index past the end of a palette shows as opaque black. */
export const paletteByte = (palette: Uint8Array, index: number): number =>
  palette[index] ?? (index % 4 === 3 ? 255 : 0);

/** Formats pad a palette with black to a power of two, so such padding is ignored in the comparison. */
function samePalette(a: Uint8Array | null, b: Uint8Array | null): boolean {
  if (!a || !b || a === b) return a === b;
  return a.length < b.length ? samePalette(b, a) : a.every((byte, i) => byte === paletteByte(b, i));
}

/** Says what a raster's samples mean. The colour bands come first, then alpha, then any extra bands. */
export class ImageTypeSpecifier {
  static {
    brand(ImageTypeSpecifier, "ImageTypeSpecifier");
  }

  /** 8-bit gray. */
  static readonly GRAY8: ImageTypeSpecifier = new ImageTypeSpecifier({ colorSpace: "gray" });
  /** 8-bit R, G, B. */
  static readonly RGB8: ImageTypeSpecifier = new ImageTypeSpecifier({ colorSpace: "rgb" });
  /** 8-bit R, G, B and straight alpha: the layout of `ImageData`. */
  static readonly RGBA8: ImageTypeSpecifier = new ImageTypeSpecifier({ colorSpace: "rgb", alpha: "straight" });

  readonly colorSpace: ColorSpace;
  readonly alpha: AlphaKind;
  readonly numBands: number;
  /** The depth of each band. */
  readonly bitsPerSample: readonly number[];
  readonly sampleFormat: SampleFormat;
  readonly palette: Uint8Array | null;
  readonly colorKey: readonly number[] | null;

  constructor(init: ImageTypeInit) {
    checkOneOf("colorSpace", init?.colorSpace, Object.keys(COLOR_BANDS));
    const { colorSpace, alpha = "none", bitsPerSample: bits = 8, sampleFormat = "unsigned" } = init;
    const minBands = COLOR_BANDS[colorSpace] + (alpha === "none" ? 0 : 1);
    this.colorSpace = colorSpace;
    this.alpha = alpha;
    this.numBands = init.numBands ?? (Array.isArray(bits) ? bits.length : minBands);
    checkInteger("numBands", this.numBands, minBands, MAX_BANDS);
    this.bitsPerSample = Array.isArray(bits) ? [...bits] : new Array(this.numBands).fill(bits);
    this.sampleFormat = sampleFormat;
    this.palette = init.palette ?? null;
    this.colorKey = init.colorKey ?? null;
    this.#validate();
  }

  #validate(): void {
    const { palette, colorKey, sampleFormat } = this;
    checkOneOf("alpha", this.alpha, ["none", "straight", "premultiplied"]);
    checkOneOf("sampleFormat", sampleFormat, ["unsigned", "signed", "float"]);
    check(this.bitsPerSample.length === this.numBands, "bitsPerSample must give one depth for each band");
    for (const bits of this.bitsPerSample) {
      if (sampleFormat === "float") checkOneOf("a float's bitsPerSample", bits, [16, 32, 64]);
      else checkInteger("bitsPerSample", bits, 1, 64);
    }
    check(!palette === (this.colorSpace !== "palette"), "palette images, and no others, must have a palette");
    check(!palette || (isBytes(palette) && palette.length % 4 === 0), "a palette has four bytes for each entry");
    check(!palette || (sampleFormat === "unsigned" && this.bitDepth <= 16), "indices are unsigned, of up to 16 bits");
    check(!colorKey || colorKey.length === this.numColorBands, "colorKey must have a sample for each colour band");
  }

  /** The number of colour bands, which come before alpha. */
  get numColorBands(): number {
    if (this.colorSpace !== "other") return COLOR_BANDS[this.colorSpace];
    return this.numBands - (this.alpha === "none" ? 0 : 1);
  }

  /** The largest number of bits in any band. */
  get bitDepth(): number {
    return this.bitsPerSample.reduce((a, b) => Math.max(a, b));
  }

  /** The bytes that a pixel takes in a raster. */
  get bytesPerPixel(): number {
    return arrayClassFor(this.sampleFormat, this.bitDepth).BYTES_PER_ELEMENT * this.numBands;
  }

  /** Whether a pixel can be less than opaque, through alpha, a colour key or the palette. */
  get hasTransparency(): boolean {
    if (this.alpha !== "none" || this.colorKey) return true;
    return this.palette?.some((value, i) => i % 4 === 3 && value !== 255) ?? false;
  }

  /** Allocates zeroed samples for a number of pixels, in the array that rasters of this type use. */
  createSamples(numPixels: number): SampleArray {
    return allocate(arrayClassFor(this.sampleFormat, this.bitDepth), numPixels * this.numBands);
  }

  /** Whether the same samples mean the same picture in both types. */
  equals(other: ImageTypeSpecifier): boolean {
    return (
      this.colorSpace === other.colorSpace &&
      this.alpha === other.alpha &&
      this.sampleFormat === other.sampleFormat &&
      sameList(this.bitsPerSample, other.bitsPerSample) &&
      samePalette(this.palette, other.palette) &&
      sameList(this.colorKey, other.colorKey)
    );
  }

  /** A description for people, such as `16-bit rgb with alpha`. */
  toString(): string {
    const depth = new Set(this.bitsPerSample).size > 1 ? this.bitsPerSample.join("-") : this.bitDepth;
    const format = this.sampleFormat === "unsigned" ? "" : `${this.sampleFormat} `;
    const alpha = { none: "", straight: " with alpha", premultiplied: " with premultiplied alpha" }[this.alpha];
    const extra = this.numBands > COLOR_BANDS[this.colorSpace] + (alpha ? 1 : 0) ? ` in ${this.numBands} bands` : "";
    return `${depth}-bit ${format}${this.colorSpace}${alpha}${this.colorKey ? " with a colour key" : ""}${extra}`;
  }
}

/** The usual meaning of a number of bands: gray, gray and alpha, RGB, RGBA, or plain data. */
export function typeForBands(numBands: number, depth: Pick<ImageTypeInit, "bitsPerSample" | "sampleFormat">) {
  const colorSpace = numBands <= 2 ? "gray" : numBands <= 4 ? "rgb" : "other";
  const alpha = numBands === 2 || numBands === 4 ? "straight" : "none";
  return new ImageTypeSpecifier({ colorSpace, alpha, numBands, ...depth });
}

/** The type to assume for an array that comes with no description. Each sample uses all the bits of an element. */
export function typeForSamples(data: SampleArray, numBands: number): ImageTypeSpecifier {
  const sampleFormat = formatOf(data);
  check(sampleFormat, "data must be a typed array");
  return typeForBands(numBands, { sampleFormat, bitsPerSample: data.BYTES_PER_ELEMENT * 8 });
}

/** The type of some bands picked out of an image. */
export function typeOfBands(type: ImageTypeSpecifier, bands: readonly number[]): ImageTypeSpecifier {
  const bitsPerSample = bands.map((band) => type.bitsPerSample[band]!);
  const keepsColor = bands.length >= type.numColorBands && bands.every((band, i) => band === i);
  if (!keepsColor) return typeForBands(bands.length, { bitsPerSample, sampleFormat: type.sampleFormat });
  const alpha = bands.length > type.numColorBands ? type.alpha : "none";
  return new ImageTypeSpecifier({ ...type, alpha, bitsPerSample, numBands: bands.length });
}

/** The class of the arrays that hold a type's samples. */
export const arrayClassOf = (type: ImageTypeSpecifier) => arrayClassFor(type.sampleFormat, type.bitDepth);
