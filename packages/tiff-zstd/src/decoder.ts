import type { TIFFSegment } from "@scanline/codec-tiff";
import { IIOError } from "@scanline/core";
import { corrupt, loadWasm } from "@scanline/core/support";
import { wasm } from "./generated/decoder.js";

/** A negative result is an error code. */
interface Library {
  readonly memory: WebAssembly.Memory;
  malloc(size: number): number;
  free(address: number): void;
  ZSTD_createDCtx(): number;
  ZSTD_freeDCtx(context: number): void;
  ZSTD_decompress(target: number, capacity: number, source: number, size: number): number;
  ZSTD_decompressStream(context: number, output: number, input: number): number;
}

/** The size of a Zstandard block, and of each step of a stream. */
const STEP_BYTES = 128 << 10;
/** A ZSTD_inBuffer or ZSTD_outBuffer is three words: an address, a size and a position. */
const BUFFER_STRUCT_BYTES = 12;
const POSITION = 2;
const MAGIC = 0xfd2fb528;
const SINGLE_SEGMENT_FLAG = 0x20;
const MIN_WINDOW_LOG = 10;
/** The library refuses a larger window. */
const MAX_WINDOW_BYTES = 2 ** 27;
const ERROR_CHECKSUM = -22;
const ERROR_WINDOW_TOO_LARGE = -16;
/** WebAssembly memory never shrinks, so an instance that has grown beyond this is not kept. */
const MAX_IDLE_BYTES = 48 << 20;

/** An instance that nothing is using. One that has failed is never put back. */
let idle: Library | undefined;

function borrow(): Library {
  const imports = { env: { emscripten_notify_memory_growth() {} } };
  const zstd = idle ?? (new WebAssembly.Instance(loadWasm(wasm), imports).exports as unknown as Library);
  idle = undefined;
  return zstd;
}

function giveBack(zstd: Library): void {
  if (zstd.memory.buffer.byteLength <= MAX_IDLE_BYTES) idle = zstd;
}

function allocate(zstd: Library, size: number): number {
  const address = zstd.malloc(size) >>> 0;
  if (address === 0) throw new IIOError("LIMIT_EXCEEDED", `WebAssembly memory cannot hold ${size} more bytes`);
  return address;
}

function catchTrap(call: () => number): number {
  try {
    return call();
  } catch (cause) {
    throw new IIOError("CORRUPT", "the Zstandard data made its decoder fail", { cause });
  }
}

function errorOf(code: number): IIOError {
  if (code === ERROR_WINDOW_TOO_LARGE)
    return new IIOError("UNSUPPORTED", "Zstandard windows of over 128 MiB are not supported");
  return corrupt(`the Zstandard data ${code === ERROR_CHECKSUM ? "has a wrong checksum" : "is damaged"}`);
}

/** The content of sound frames, or null if they are not sound or hold more than `capacity` bytes. */
export function decompressWhole(frames: Uint8Array, capacity: number): Uint8Array | null {
  const zstd = borrow();
  const source = allocate(zstd, frames.length + capacity);
  const target = source + frames.length;
  new Uint8Array(zstd.memory.buffer).set(frames, source);
  const length = catchTrap(() => zstd.ZSTD_decompress(target, capacity, source, frames.length));
  const content = length < 0 ? null : new Uint8Array(zstd.memory.buffer, target, length).slice();
  zstd.free(source);
  giveBack(zstd);
  return content;
}

/** The history that a frame needs (RFC 8878, 3.1.1.1.2), or the most possible where these bytes do not say. */
function windowSizeOf(start: Uint8Array): number {
  const [flags, descriptor] = [start[4], start[5]];
  if (descriptor === undefined || flags! & SINGLE_SEGMENT_FLAG) return MAX_WINDOW_BYTES;
  if (new DataView(start.buffer, start.byteOffset).getUint32(0, true) !== MAGIC) return MAX_WINDOW_BYTES;
  return 2 ** (MIN_WINDOW_LOG + (descriptor >> 3)) * (1 + (descriptor & 7) / 8);
}

/** One streaming decompression, which has an instance to itself. */
class Stream {
  /** Whether the next byte of input starts a frame. */
  isBetweenFrames = true;
  readonly #zstd = borrow();
  readonly #input = allocate(this.#zstd, 2 * (BUFFER_STRUCT_BYTES + STEP_BYTES));
  readonly #output = this.#input + BUFFER_STRUCT_BYTES + STEP_BYTES;
  readonly #context = this.#zstd.ZSTD_createDCtx();

  /** Decodes up to one step of bytes, which last until the next call, and says how much of `input` that used. */
  step(input: Uint8Array): { output: Uint8Array; numUsed: number } {
    const zstd = this.#zstd;
    const part = input.subarray(0, STEP_BYTES);
    new Uint8Array(zstd.memory.buffer).set(part, this.#input + BUFFER_STRUCT_BYTES);
    this.#struct(this.#input).set([this.#input + BUFFER_STRUCT_BYTES, part.length, 0]);
    this.#struct(this.#output).set([this.#output + BUFFER_STRUCT_BYTES, STEP_BYTES, 0]);
    const result = catchTrap(() => zstd.ZSTD_decompressStream(this.#context, this.#output, this.#input));
    if (result < 0) throw errorOf(result);
    this.isBetweenFrames = result === 0;
    const length = this.#struct(this.#output)[POSITION]!;
    return {
      output: new Uint8Array(zstd.memory.buffer, this.#output + BUFFER_STRUCT_BYTES, length),
      numUsed: this.#struct(this.#input)[POSITION]!,
    };
  }

  close(): void {
    this.#zstd.ZSTD_freeDCtx(this.#context);
    this.#zstd.free(this.#input);
    giveBack(this.#zstd);
  }

  #struct(address: number): Uint32Array {
    return new Uint32Array(this.#zstd.memory.buffer, address, BUFFER_STRUCT_BYTES / Uint32Array.BYTES_PER_ELEMENT);
  }
}

/** Gives up to `byteLength` bytes in pieces, in memory that depends on the frame's window and not on its length. */
export async function* decompressStream(
  source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  { byteLength, checkMemory, context }: TIFFSegment,
): AsyncGenerator<Uint8Array, void> {
  const stream = new Stream();
  let missing = byteLength;
  pieces: for await (let input of source) {
    // A full output may leave more behind, although all input is used.
    for (let isFull = false; input.length > 0 || (isFull && !stream.isBetweenFrames); ) {
      if (stream.isBetweenFrames) checkMemory(Math.min(windowSizeOf(input), byteLength));
      const { output, numUsed } = stream.step(input);
      input = input.subarray(numUsed);
      isFull = output.length === STEP_BYTES;
      if (output.length > 0) yield output.subarray(0, missing);
      missing -= output.length;
      // After the last row, go on only to the frame's checksum.
      if (missing < 0 || (missing === 0 && stream.isBetweenFrames)) break pieces;
      await context.checkpoint();
    }
  }
  stream.close();
}
