import { IIOError } from "@scanline/core";
import { bytesOf, loadWasm, type WasmSource } from "@scanline/core/support";
import type { Bitstream, Picture, PictureDecoder, Plane } from "@scanline/heif";
import { wasm } from "./generated/decoder.js";
import { CODEC_FUNCTIONS, EXPORTS, IMPORTS } from "./generated/decoder-names.js";
import { createTransformTables, TABLES_POINTER } from "./transform-tables.js";

// The module's own entry point wants a whole file and gives only RGBA. We call libaom's codec interface instead, through
// the module's function table, which gives the planes of one picture. The build finds the functions' indices.

type NativeFunction = (...parameters: number[]) => number;

const PAGE_BYTES = 1 << 16;
const MAX_HEAP_BYTES = 2 ** 31;
const HEAP_GROWTH = 1.25;

/** `aom_codec_ctx_t` in 32-bit words, followed by a word for the frame iterator. */
const CONTEXT = { priv: 6, iterator: 7, numWords: 8 };
/** `aom_image_t` in 32-bit words. */
const IMAGE = {
  primaries: 1,
  matrix: 3,
  monochrome: 4,
  range: 6,
  bitDepth: 9,
  width: 10,
  height: 11,
  chromaShiftX: 14,
  chromaShiftY: 15,
  planes: 16,
  strides: 19,
  numWords: 22,
};

let transformTables: Uint8Array | undefined;

/**
 * An instance of libaom's decoder. Each image gets a new one, so that no file can leave damage or pixels behind for the
 * next, and a huge one does not pin its memory.
 */
export class AomDecoder implements PictureDecoder {
  readonly #exports: WebAssembly.Exports;
  readonly #memory: WebAssembly.Memory;
  #isOutOfMemory = false;
  /** Frees what the last picture needs. */
  #release: (() => void) | undefined;

  constructor(module: WasmSource = wasm) {
    const functions = {
      // These wrap calls that may end in longjmp, libaom's way to report damage. We let that unwind all the way.
      invoke: (index: number, ...parameters: number[]) => this.#function(index)(...parameters),
      copy: (to: number, from: number, length: number) => void this.#bytes.copyWithin(to, from, from + length),
      grow: (length: number) => this.#grow(length >>> 0),
      ignore: () => 0,
      fail: () => {
        throw new Error("libaom gave up");
      },
    };
    const imports = Object.fromEntries(Object.entries(IMPORTS).map(([name, role]) => [name, functions[role]]));
    this.#exports = new WebAssembly.Instance(loadWasm(module), { a: imports }).exports;
    this.#memory = this.#exports[EXPORTS.memory] as WebAssembly.Memory;
    this.#export("initialize")();
    transformTables ??= bytesOf(createTransformTables());
    const tables = this.#export("malloc")(transformTables.length);
    this.#bytes.set(transformTables, tables);
    this.#words(TABLES_POINTER, 1)[0] = tables;
  }

  decode({ units, width, height }: Bitstream): Picture {
    let cause: unknown;
    try {
      this.#release?.();
      const image = this.#decode(units);
      if (image) return this.#toPicture(this.#words(image, IMAGE.numWords));
    } catch (error) {
      cause = error;
    }
    if (!this.#isOutOfMemory) throw new IIOError("CORRUPT", "the AV1 image data is damaged", { cause });
    throw new IIOError("UNSUPPORTED", `the ${width}x${height} picture does not fit in the decoder's memory`);
  }

  /** Gives the address of an `aom_image_t`, or 0. */
  #decode(units: readonly Uint8Array[]): number {
    const { init, decode, getFrame, destroy } = CODEC_FUNCTIONS;
    const length = units.reduce((sum, unit) => sum + unit.length, 0);
    const context = this.#export("malloc")(4 * CONTEXT.numWords + length);
    if (!context) return 0;
    const data = context + 4 * CONTEXT.numWords;
    const bytes = this.#bytes.fill(0, context, data);
    let end = data;
    for (const unit of units) {
      bytes.set(unit, end);
      end += unit.length;
    }
    if (this.#function(init)(context) !== 0) return 0;
    const priv = this.#words(context, CONTEXT.numWords)[CONTEXT.priv]!;
    this.#release = () => {
      this.#function(destroy)(priv);
      this.#export("free")(context);
    };
    if (this.#function(decode)(priv, data, length, 0) !== 0) return 0;
    return this.#function(getFrame)(priv, context + 4 * CONTEXT.iterator);
  }

  #toPicture(image: Uint32Array): Picture {
    const field = (name: keyof typeof IMAGE, index = 0) => image[IMAGE[name] + index]!;
    const planeAt = (index: number): Plane => {
      const [shiftX, shiftY] = index === 0 ? [0, 0] : [field("chromaShiftX"), field("chromaShiftY")];
      return {
        data: this.#bytes.subarray(field("planes", index)),
        stride: field("strides", index),
        width: (field("width") + shiftX) >> shiftX,
        height: (field("height") + shiftY) >> shiftY,
        bitDepth: field("bitDepth"),
      };
    };
    return {
      planes: (field("monochrome") ? [0] : [0, 1, 2]).map(planeAt),
      color: { primaries: field("primaries"), matrix: field("matrix"), isFullRange: field("range") !== 0 },
    };
  }

  get #bytes(): Uint8Array {
    return new Uint8Array(this.#memory.buffer);
  }

  #words(address: number, count: number): Uint32Array {
    return new Uint32Array(this.#memory.buffer, address, count);
  }

  #export(name: keyof typeof EXPORTS): NativeFunction {
    return this.#exports[EXPORTS[name]] as NativeFunction;
  }

  #function(index: number): NativeFunction {
    return (this.#exports[EXPORTS.table] as WebAssembly.Table).get(index);
  }

  /** Grows the memory to at least `length` bytes, and says whether it could. */
  #grow(length: number): boolean {
    const { byteLength } = this.#memory.buffer;
    const roomy = Math.max(length, Math.min(byteLength * HEAP_GROWTH, MAX_HEAP_BYTES));
    try {
      this.#memory.grow(Math.ceil((roomy - byteLength) / PAGE_BYTES));
    } catch {
      this.#isOutOfMemory = true;
    }
    return !this.#isOutOfMemory;
  }
}
