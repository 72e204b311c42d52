import type { ImageTypeSpecifier, SampleArray } from "@scanline/core";
import { packRows, unpackRows } from "@scanline/core/support";
import type { TiffWorkspace } from "../kernels.js";
import { type Coding, fillsElements, type Plane } from "../structure/coding.js";
import { Photometric, Predictor } from "../tags.js";
import { packBitFields, unpackBitFields } from "./bit-fields.js";
import { FLOAT24_BITS, packFloat24, unpackFloat24 } from "./float24.js";

type SampleArrayClass = new (buffer: ArrayBufferLike, byteOffset: number, length: number) => SampleArray;

/** Reads one block of the workspace and writes another. */
type Stage = (source: number, target: number, numRows: number) => void;

/** One step between stored rows and samples, in each direction. */
interface Transform {
  readonly decode: Stage;
  readonly encode: Stage;
}

/** Turns WhiteIsZero samples into brightness, and back. */
export function invertGray(
  samples: SampleArray,
  step: number,
  { sampleFormat, bitsPerSample }: ImageTypeSpecifier,
): void {
  const max = sampleFormat === "signed" ? -1n : 2n ** BigInt(bitsPerSample[0]!) - 1n;
  const white = (samples.BYTES_PER_ELEMENT === 8 ? max : Number(max)) as number;
  const numbers = samples as Uint32Array;
  for (let i = 0; i < numbers.length; i += step) numbers[i] = white - numbers[i]!;
}

/** Converts between a plane's rows as they go into compression, and its samples as a raster holds them. */
export class RowCodec {
  readonly #workspace: TiffWorkspace;
  readonly #coding: Coding;
  readonly #plane: Plane;
  readonly #arrayClass: SampleArrayClass;
  readonly #sampleSize: number;
  readonly #transforms: readonly Transform[];
  readonly #blocks: readonly [number, number];

  /** Each result lasts until the next call, which takes up to `maxRows` of the plane's rows. */
  constructor(workspace: TiffWorkspace, coding: Coding, plane: Plane, maxRows: number) {
    const sample = coding.type.createSamples(0);
    this.#workspace = workspace;
    this.#coding = coding;
    this.#plane = plane;
    this.#arrayClass = sample.constructor as SampleArrayClass;
    this.#sampleSize = sample.BYTES_PER_ELEMENT;
    const isInverted =
      coding.photometric === Photometric.WhiteIsZero && coding.type.colorSpace === "gray" && plane === coding.planes[0];
    this.#transforms =
      coding.type.bitDepth === 1 && plane.bits.length === 1 && coding.type.sampleFormat === "unsigned"
        ? [this.#bilevel(isInverted)]
        : [...this.#layoutTransforms(), ...(isInverted ? [this.#inversion()] : [])];
    const blockBytes = plane.samplesPerRow * this.#sampleSize * maxRows;
    this.#blocks = [workspace.allocate(blockBytes), workspace.allocate(blockBytes)];
  }

  decode(rows: Uint8Array, numRows: number): SampleArray {
    const isReady = this.#transforms.length === 0 && rows.byteOffset % this.#sampleSize === 0;
    if (isReady) return new this.#arrayClass(rows.buffer, rows.byteOffset, rows.length / this.#sampleSize);
    return this.#samplesAt(
      this.#run(
        rows,
        numRows,
        this.#transforms.map(({ decode }) => decode),
      ),
      numRows,
    );
  }

  encode(samples: Uint8Array, numRows: number): Uint8Array {
    if (this.#transforms.length === 0) return samples;
    const stages = this.#transforms.map(({ encode }) => encode).reverse();
    return this.#rowsAt(this.#run(samples, numRows, stages), numRows);
  }

  #run(bytes: Uint8Array, numRows: number, stages: readonly Stage[]): number {
    const memory = this.#workspace.bytes;
    let [target, spare] = this.#blocks;
    const isInPlace = bytes.buffer === memory.buffer && stages.length > 0;
    let source = isInPlace ? bytes.byteOffset : spare;
    if (!isInPlace) memory.set(bytes, source);
    for (const stage of stages) {
      stage(source, target, numRows);
      [source, target, spare] = [target, spare, target];
    }
    return source;
  }

  #samplesAt(address: number, numRows: number): SampleArray {
    return new this.#arrayClass(this.#workspace.bytes.buffer, address, this.#plane.samplesPerRow * numRows);
  }

  #rowsAt(address: number, numRows: number): Uint8Array {
    return this.#workspace.view(address, this.#plane.rowBytes * numRows);
  }

  /** From the stored side to the raster's. */
  #layoutTransforms(): Transform[] {
    const { predictor, littleEndian, type } = this.#coding;
    const { bits } = this.#plane;
    const size = this.#sampleSize;
    if (type.sampleFormat === "float" && bits[0] === FLOAT24_BITS) {
      if (predictor !== Predictor.FloatingPoint) return [this.#float24(littleEndian)];
      return [this.#differences(1), this.#bytePlanes(FLOAT24_BITS / 8), this.#float24(true)];
    }
    if (!fillsElements(bits) || bits[0] !== size * 8) {
      const isSmall =
        type.bitDepth <= 4 &&
        type.sampleFormat === "unsigned" &&
        bits.every((depth) => depth === bits[0] && depth !== 3);
      return [isSmall ? this.#smallSamples() : this.#bitFields()];
    }
    // Byte planes are in one order, whatever the file's.
    if (predictor === Predictor.FloatingPoint) return [this.#differences(1), this.#bytePlanes(size)];
    return [
      ...(size > 1 && !littleEndian ? [this.#byteSwap()] : []),
      ...(predictor === Predictor.Horizontal ? [this.#differences(size)] : []),
    ];
  }

  #differences(size: number): Transform {
    const { accumulate, differentiate } = this.#workspace.kernels;
    const { rowBytes, bits } = this.#plane;
    return {
      decode: (source, target, numRows) => accumulate(source, target, rowBytes, numRows, bits.length * size, size),
      encode: (source, target, numRows) => differentiate(source, target, rowBytes, numRows, bits.length * size, size),
    };
  }

  #bytePlanes(size: number): Transform {
    const { joinBytePlanes, splitBytePlanes } = this.#workspace.kernels;
    const { rowBytes } = this.#plane;
    return {
      decode: (source, target, numRows) => joinBytePlanes(source, target, rowBytes, numRows, size),
      encode: (source, target, numRows) => splitBytePlanes(source, target, rowBytes, numRows, size),
    };
  }

  #float24(littleEndian: boolean): Transform {
    const floats = (address: number, numRows: number) => this.#samplesAt(address, numRows) as Float32Array;
    return {
      decode: (source, target, numRows) =>
        unpackFloat24(this.#rowsAt(source, numRows), floats(target, numRows), littleEndian),
      encode: (source, target, numRows) =>
        packFloat24(floats(source, numRows), this.#rowsAt(target, numRows), littleEndian),
    };
  }

  #byteSwap(): Transform {
    const swap: Stage = (source, target, numRows) =>
      this.#workspace.kernels.swapBytes(source, target, this.#plane.rowBytes * numRows, this.#sampleSize);
    return { decode: swap, encode: swap };
  }

  #bilevel(isInverted: boolean): Transform {
    const { unpackBilevel, packBilevel } = this.#workspace.kernels;
    const { samplesPerRow } = this.#plane;
    return {
      decode: (source, target, numRows) => unpackBilevel(source, target, samplesPerRow, numRows, Number(isInverted)),
      encode: (source, target, numRows) => packBilevel(source, target, samplesPerRow, numRows, Number(isInverted)),
    };
  }

  #smallSamples(): Transform {
    const { bits, samplesPerRow } = this.#plane;
    const shape = (numRows: number) => ({ bitsPerSample: bits[0]!, samplesPerRow, numRows });
    const from = (address: number) => this.#workspace.bytes.subarray(address);
    return {
      decode: (source, target, numRows) => unpackRows(from(source), from(target), shape(numRows)),
      encode: (source, target, numRows) => packRows(from(source), from(target), shape(numRows)),
    };
  }

  #bitFields(): Transform {
    const { littleEndian, type } = this.#coding;
    const rows = (packed: number, samples: number, numRows: number) => ({
      plane: this.#plane,
      littleEndian,
      numRows,
      packed: this.#rowsAt(packed, numRows),
      samples: this.#samplesAt(samples, numRows),
    });
    const clear = (address: number, numRows: number) =>
      this.#workspace.view(address, this.#plane.samplesPerRow * this.#sampleSize * numRows).fill(0);
    return {
      decode(source, target, numRows) {
        clear(target, numRows);
        unpackBitFields(rows(source, target, numRows), type.sampleFormat === "signed");
      },
      encode(source, target, numRows) {
        clear(target, numRows);
        packBitFields(rows(target, source, numRows));
      },
    };
  }

  #inversion(): Transform {
    const invert: Stage = (source, target, numRows) => {
      const samples = this.#samplesAt(target, numRows);
      this.#workspace.bytes.copyWithin(target, source, source + samples.byteLength);
      invertGray(samples, this.#plane.bits.length, this.#coding.type);
    };
    return { decode: invert, encode: invert };
  }
}
