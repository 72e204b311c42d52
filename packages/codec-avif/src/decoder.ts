import { IIOError } from "@scanline/core";
import { bytesOf } from "@scanline/core/support";
import { type EmscriptenInstance, EmscriptenPool } from "@scanline/emscripten";
import type { Bitstream, Coding, Picture, PictureDecoder, Plane } from "@scanline/heif";
import { wasm } from "./generated/decoder.js";
import { CODEC_FUNCTIONS, NAMES } from "./generated/decoder-names.js";
import { createTransformTables, TABLES_POINTER } from "./transform-tables.js";

// The module's own entry point wants a whole file and gives only RGBA. We call libaom's codec interface instead, through
// the module's function table, which gives the planes of one picture. The build finds the functions' indices.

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

/** Decodes pictures in one instance of the module. */
export class AomDecoder implements PictureDecoder {
  readonly #instance: EmscriptenInstance;
  /** Frees what the last picture needs. */
  #release: (() => void) | undefined;

  constructor(instance: EmscriptenInstance) {
    this.#instance = instance;
    transformTables ??= bytesOf(createTransformTables());
    const tables = instance.malloc(transformTables.length);
    instance.bytes.set(transformTables, tables);
    instance.words(TABLES_POINTER, 1)[0] = tables;
  }

  decode({ units, width, height }: Bitstream): Picture {
    let cause: unknown;
    try {
      this.#release?.();
      const image = this.#decode(units);
      if (image) return this.#toPicture(this.#instance.words(image, IMAGE.numWords));
    } catch (error) {
      cause = error;
    }
    if (!this.#instance.isOutOfMemory) throw new IIOError("CORRUPT", "the AV1 image data is damaged", { cause });
    throw new IIOError("UNSUPPORTED", `the ${width}x${height} picture does not fit in the decoder's memory`);
  }

  /** Gives the address of an `aom_image_t`, or 0. */
  #decode(units: readonly Uint8Array[]): number {
    const { init, decode, getFrame, destroy } = CODEC_FUNCTIONS;
    const length = units.reduce((sum, unit) => sum + unit.length, 0);
    const context = this.#instance.malloc(4 * CONTEXT.numWords + length);
    if (!context) return 0;
    const data = context + 4 * CONTEXT.numWords;
    const bytes = this.#instance.bytes.fill(0, context, data);
    let end = data;
    for (const unit of units) {
      bytes.set(unit, end);
      end += unit.length;
    }
    if (this.#instance.functionAt(init)(context) !== 0) return 0;
    const priv = this.#instance.words(context, CONTEXT.numWords)[CONTEXT.priv]!;
    this.#release = () => {
      this.#instance.functionAt(destroy)(priv);
      this.#instance.free(context);
    };
    if (this.#instance.functionAt(decode)(priv, data, length, 0) !== 0) return 0;
    return this.#instance.functionAt(getFrame)(priv, context + 4 * CONTEXT.iterator);
  }

  #toPicture(image: Uint32Array): Picture {
    const field = (name: keyof typeof IMAGE, index = 0) => image[IMAGE[name] + index]!;
    const planeAt = (index: number): Plane => {
      const [shiftX, shiftY] = index === 0 ? [0, 0] : [field("chromaShiftX"), field("chromaShiftY")];
      return {
        data: this.#instance.bytes.subarray(field("planes", index)),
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
}

const pool = /* @__PURE__ */ new EmscriptenPool(wasm, NAMES);

export const withDecoder: Coding["withDecoder"] = (work) => pool.use((instance) => work(new AomDecoder(instance)));
