import type { TIFFSegment } from "@scanline/codec-tiff";
import { IIOError } from "@scanline/core";
import { corrupt, instantiateEmscripten } from "@scanline/core/support";
import { wasm } from "./generated/lerc.js";
import { NAMES } from "./generated/names.js";

/** What the headers of a blob say. A pixel has `depth` samples side by side, in each of `numBands` planes. */
export interface BlobInfo {
  readonly dataType: number;
  readonly depth: number;
  readonly width: number;
  readonly height: number;
  readonly numBands: number;
  /** None, one for all bands, or one for each. */
  readonly numMasks: number;
}

/** Views of the library's memory. A mask has a byte for each pixel, which is 0 where it is invalid. */
export interface Decoded {
  readonly info: BlobInfo;
  readonly samples: Uint8Array<ArrayBuffer>;
  readonly masks: Uint8Array;
}

/** The functions of Lerc_c_api.h return 0 for success. */
interface Library {
  readonly memory: WebAssembly.Memory;
  initialize(): void;
  malloc(size: number): number;
  free(address: number): void;
  getBlobInfo(blob: number, size: number, info: number, ranges: number, numInfo: number, numRanges: number): number;
  decode(blob: number, size: number, numMasks: number, masks: number, ...shapeAndTargets: number[]): number;
}

interface Steps {
  /** Throws unless the blob has the segment's shape. */
  check(info: BlobInfo): void;
  /** Copies what it needs. */
  take(decoded: Decoded): Uint8Array;
}

const NUM_INFO_WORDS = 9;
const ERROR_BUFFER_TOO_SMALL = 3;
/** WebAssembly memory never shrinks, so an instance that a huge strip has grown is not kept. */
const MAX_IDLE_BYTES = 48 << 20;
/** The library's memory may grow to this many times the blob and its samples, and never for a header's claim alone. */
const MAX_WORKING_COPIES = 8;

/** An instance that nothing is using. One that has failed is never put back. */
let idle: Library | undefined;
let maxMemory = 0;

function instantiate(): Library {
  const lerc = instantiateEmscripten<Library>(wasm, { names: NAMES, maxMemory: () => maxMemory });
  lerc.initialize();
  return lerc;
}

function checkStatus(status: number): void {
  if (status === ERROR_BUFFER_TOO_SMALL) throw new IIOError("EOF", "the LERC data ends early");
  if (status !== 0) throw corrupt("the LERC data is damaged");
}

function decodeWith(lerc: Library, blob: Uint8Array, segment: TIFFSegment, steps: Steps): Uint8Array {
  const blocks: number[] = [];
  const view = (address: number, length: number) => new Uint8Array(lerc.memory.buffer, address, length);
  // Zeroed, since the library leaves invalid pixels as they are.
  function allocate(size: number): number {
    const address = lerc.malloc(size) >>> 0;
    if (address === 0) throw new IIOError("LIMIT_EXCEEDED", `WebAssembly memory cannot hold ${size} more bytes`);
    blocks.push(address);
    view(address, size).fill(0);
    return address;
  }
  const [source, words] = [allocate(blob.length), allocate(NUM_INFO_WORDS * Uint32Array.BYTES_PER_ELEMENT)];
  view(source, blob.length).set(blob);
  checkStatus(lerc.getBlobInfo(source, blob.length, words, 0, NUM_INFO_WORDS, 0));
  const [, dataType = 0, depth = 0, width = 0, height = 0, numBands = 0, , , numMasks = 0] = new Uint32Array(
    lerc.memory.buffer,
    words,
    NUM_INFO_WORDS,
  );
  const info = { dataType, depth, width, height, numBands, numMasks };
  steps.check(info);
  const sampleBytes = (width * height * depth * numBands * segment.bitsPerSample[0]!) / 8;
  const maskBytes = width * height * numMasks;
  const [samples, masks] = [allocate(sampleBytes), allocate(maskBytes)];
  // The library reports each band's no-data value, which TIFF does not use.
  const noData = [allocate(numBands), allocate(numBands * Float64Array.BYTES_PER_ELEMENT)];
  checkStatus(
    lerc.decode(source, blob.length, numMasks, masks, depth, width, height, numBands, dataType, samples, ...noData),
  );
  const rows = steps.take({ info, samples: view(samples, sampleBytes), masks: view(masks, maskBytes) });
  for (const address of blocks) lerc.free(address);
  return rows;
}

export function decodeBlob(blob: Uint8Array, segment: TIFFSegment, steps: Steps): Uint8Array {
  maxMemory = MAX_IDLE_BYTES + MAX_WORKING_COPIES * (blob.length + segment.byteLength);
  const lerc = idle ?? instantiate();
  idle = undefined;
  try {
    const rows = decodeWith(lerc, blob, segment, steps);
    if (lerc.memory.buffer.byteLength <= MAX_IDLE_BYTES) idle = lerc;
    return rows;
  } catch (cause) {
    throw cause instanceof IIOError ? cause : new IIOError("CORRUPT", "the LERC data made its decoder fail", { cause });
  }
}
