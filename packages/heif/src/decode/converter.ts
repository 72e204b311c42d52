import type { ImageTypeSpecifier, Rectangle } from "@scanline/core";
import { bytesOf, type KernelExports, KernelPool, type Workspace } from "@scanline/core/support";
import type { Coding, Picture, Plane } from "../coding.js";
import { wasm } from "../generated/ycbcr.js";
import { weightsOf } from "./matrix.js";

interface Kernels extends KernelExports {
  blendRows(target: number, near: number, far: number, count: number, isWide: boolean): void;
  doubleRow(target: number, source: number, count: number, reach: number): void;
  convertRow(
    target: number,
    luma: number,
    isLumaWide: boolean,
    cb: number,
    cr: number,
    alpha: number,
    count: number,
    settings: number,
    bitDepth: number,
    numBands: number,
  ): void;
}

export const kernelPool = /* @__PURE__ */ new KernelPool<Kernels>(wasm);

const VECTOR_BYTES = 16;
const WEIGHT_BYTES = 48;
/** `blendRows` and `doubleRow` each give four times a sample. */
const PASS_GAIN = 4;
/**
 * libavif and Chromium convert 8 bits with libyuv, whose fixed-point weights end at 2. Limited range needs up to 2.14 for
 * Cb in blue, so they show strong blues and yellows a little paler than H.273 has them. We show what they show.
 */
const LIBYUV_MAX_WEIGHT = 2;
/** Which of R, G, B and A a type of so many bands takes. */
const BANDS = [[], [0], [0, 3], [0, 1, 2], [0, 1, 2, 3]];

const bytesPerSample = ({ bitDepth }: { bitDepth: number }): number => (bitDepth > 8 ? 2 : 1);

/** The indices of the wanted bytes in a vector of RGBA pixels. */
function picksOf(type: ImageTypeSpecifier): number[] {
  const size = bytesPerSample(type);
  const indices = Array.from({ length: VECTOR_BYTES }, (_, index) => index);
  return indices.filter((index) => BANDS[type.numBands]!.includes(Math.floor(index / size) % 4));
}

/** Turns areas of decoded pictures into pixels of one type. */
export class Converter {
  readonly #workspace: Workspace<Kernels>;
  readonly #type: ImageTypeSpecifier;
  /** How far the second chroma sample of an interpolation is from the first. */
  readonly #reach: number;
  readonly #maxWeight: number;
  readonly #settings: number;
  readonly #blocks = new Map<string, { address: number; length: number }>();

  constructor(workspace: Workspace<Kernels>, type: ImageTypeSpecifier, rendersLike: Coding["rendersLike"]) {
    this.#workspace = workspace;
    this.#type = type;
    this.#reach = rendersLike === "libavif" ? 1 : 0;
    this.#maxWeight = rendersLike === "libavif" && type.bitDepth === 8 ? LIBYUV_MAX_WEIGHT : Number.POSITIVE_INFINITY;
    this.#settings = workspace.allocate(WEIGHT_BYTES + VECTOR_BYTES);
    workspace.bytes.set(picksOf(type), this.#settings + WEIGHT_BYTES);
  }

  /**
   * The pixels of an area of a picture. They last until the next call.
   * @param alpha - The area's alpha samples at the type's depth, if the type has alpha.
   */
  convert(picture: Picture, area: Rectangle, alpha: Uint16Array | undefined): Uint8Array | Uint16Array {
    const { kernels } = this.#workspace;
    const { bitDepth, numBands, bytesPerPixel } = this.#type;
    const { x, y, width, height } = area;
    const [luma, cb, cr] = picture.planes as [Plane, Plane?, Plane?];
    const gain = cb && cb.width < luma.width ? PASS_GAIN ** 2 : PASS_GAIN;
    this.#workspace.bytes.set(
      bytesOf(Float32Array.from(weightsOf(picture, bitDepth, gain, this.#maxWeight))),
      this.#settings,
    );
    const lumaRow = this.#loadRows("y", luma, y, y + height - 1);
    const cbRow = this.#upsampler("cb", cb, luma, area);
    const crRow = this.#upsampler("cr", cr, luma, area);
    const opacity = this.#block("alpha", alpha ? alpha.byteLength : 2 * width);
    const target = this.#block("pixels", width * height * bytesPerPixel);
    if (alpha) this.#workspace.bytes.set(bytesOf(alpha), opacity);
    for (let row = 0; row < height; row++) {
      kernels.convertRow(
        target + row * width * bytesPerPixel,
        lumaRow(y + row) + x * bytesPerSample(luma),
        luma.bitDepth > 8,
        cbRow(y + row) + 2 * x,
        crRow(y + row) + 2 * x,
        alpha ? opacity + 2 * row * width : opacity,
        width,
        this.#settings,
        bitDepth,
        numBands,
      );
    }
    const Samples = bitDepth > 8 ? Uint16Array : Uint8Array;
    return new Samples(this.#workspace.bytes.buffer, target, width * height * numBands);
  }

  /** The address of a named block of at least `length` bytes. One that must grow doubles, so that it seldom does. */
  #block(name: string, length: number): number {
    const held = this.#blocks.get(name);
    if (held && held.length >= length) return held.address;
    const grown = Math.max(length, 2 * (held?.length ?? 0));
    const address = this.#workspace.allocate(grown);
    this.#blocks.set(name, { address, length: grown });
    return address;
  }

  /** Copies rows `first` to `last` of a plane to the kernel, and gives their addresses. Edge rows repeat outwards. */
  #loadRows(name: string, plane: Plane, first: number, last: number): (row: number) => number {
    const clamp = (row: number) => Math.max(0, Math.min(plane.height - 1, row));
    const top = clamp(first);
    const rows = plane.data.subarray(
      top * plane.stride,
      clamp(last) * plane.stride + plane.width * bytesPerSample(plane),
    );
    const address = this.#block(name, rows.length);
    this.#workspace.bytes.set(rows, address);
    return (row) => address + (clamp(row) - top) * plane.stride;
  }

  /** Gives a function that enlarges a chroma plane to one whole luma row of the area, and returns its address. */
  #upsampler(name: string, plane: Plane | undefined, luma: Plane, { y, height }: Rectangle): (row: number) => number {
    const { kernels } = this.#workspace;
    const full = this.#block(`${name} row`, 2 * (luma.width + 1));
    // A gray picture gives its chroma no weight, so any samples will do.
    if (!plane) return () => full;
    const shift = plane.height < luma.height ? 1 : 0;
    const reach = shift * this.#reach;
    const rowAt = this.#loadRows(name, plane, (y >> shift) - reach, ((y + height - 1) >> shift) + reach);
    const blended = plane.width < luma.width ? this.#block("narrow row", 2 * plane.width) : full;
    return (row) => {
      const near = row >> shift;
      kernels.blendRows(
        blended,
        rowAt(near),
        rowAt(row & 1 ? near + reach : near - reach),
        plane.width,
        plane.bitDepth > 8,
      );
      if (blended !== full) kernels.doubleRow(full, blended, plane.width, this.#reach);
      return full;
    };
  }
}
