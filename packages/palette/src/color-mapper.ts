import { type KernelExports, KernelPool, type Workspace } from "@scanline/core/support";
import { blendPixels } from "./blend.js";
import { wasm } from "./generated/palette.js";

interface Kernels extends KernelExports {
  setPalette(palette: number, numColors: number, transparentIndex: number, isBinary: boolean): void;
  mapPixels(pixels: number, count: number, indices: number): void;
  ditherRow(pixels: number, width: number, indices: number, errors: number): void;
}

/** The colours that pixels are mapped to, and how they are compared. */
export interface Targets {
  /** RGBA. */
  readonly colors: Uint8Array;
  /** The index for invisible pixels, which may lie after the colours. */
  readonly transparentIndex: number;
  /** Whether pixels count as wholly transparent or as opaque. */
  readonly isBinary: boolean;
  /** Whether pixels and colours are blended before they are compared. */
  readonly blends: boolean;
}

export const MAX_COLORS = 256;
const ERROR_BYTES = 8;

const pool = new KernelPool<Kernels>(wasm);

/** Finds the nearest palette entries for RGBA pixels. Each result lasts until the next call. */
export class ColorMapper {
  readonly #workspace: Workspace<Kernels>;
  readonly #width: number;
  readonly #palette: number;
  readonly #pixels: number;
  readonly #indices: number;
  readonly #errors: number;
  #blends = false;

  /** @param capacity - The most pixels in one call. */
  static use<T>(width: number, capacity: number, work: (mapper: ColorMapper) => Promise<T>): Promise<T> {
    return pool.use((workspace) => work(new ColorMapper(workspace, width, capacity)));
  }

  private constructor(workspace: Workspace<Kernels>, width: number, capacity: number) {
    this.#workspace = workspace;
    this.#width = width;
    this.#palette = workspace.allocate(MAX_COLORS * 4);
    this.#pixels = workspace.allocate(capacity * 4);
    this.#indices = workspace.allocate(capacity);
    this.#errors = workspace.allocate((width + 1) * ERROR_BYTES);
  }

  setPalette({ colors, transparentIndex, isBinary, blends }: Targets): void {
    this.#blends = blends;
    this.#load(colors, this.#palette);
    this.#workspace.kernels.setPalette(this.#palette, Math.max(1, colors.length / 4), transparentIndex, isBinary);
  }

  map(rgba: Uint8Array): Uint8Array {
    this.#load(rgba, this.#pixels);
    this.#workspace.kernels.mapPixels(this.#pixels, rgba.length / 4, this.#indices);
    return this.#workspace.view(this.#indices, rgba.length / 4);
  }

  /** Maps whole rows, and passes the error of each pixel on to its neighbours, also to those of the next call. */
  dither(rgba: Uint8Array): Uint8Array {
    this.#load(rgba, this.#pixels);
    for (let at = 0; at < rgba.length / 4; at += this.#width) {
      this.#workspace.kernels.ditherRow(this.#pixels + at * 4, this.#width, this.#indices + at, this.#errors);
    }
    return this.#workspace.view(this.#indices, rgba.length / 4);
  }

  #load(rgba: Uint8Array, address: number): void {
    this.#workspace.bytes.set(rgba, address);
    if (this.#blends) blendPixels(this.#workspace.view(address, rgba.length));
  }
}
