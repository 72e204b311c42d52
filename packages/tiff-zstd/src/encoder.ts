import type { TIFFSegment } from "@scanline/codec-tiff";
import { IIOError } from "@scanline/core";
import { instantiateEmscripten } from "@scanline/core/support";
import { wasm } from "./generated/encoder.js";
import { NAMES } from "./generated/encoder-names.js";

interface Library {
  readonly memory: WebAssembly.Memory;
  initialize(): void;
  malloc(size: number): number;
  free(address: number): void;
  compressBound(size: number): number;
  compress(target: number, capacity: number, source: number, size: number, level: number): number;
  isError(result: number): number;
}

/** WebAssembly memory never shrinks, so an instance that a huge strip has grown is not kept. */
const MAX_IDLE_BYTES = 64 << 20;

let idle: Library | undefined;

function instantiate(): Library {
  const zstd = instantiateEmscripten<Library>(wasm, { names: NAMES });
  zstd.initialize();
  return zstd;
}

function compressWith(zstd: Library, rows: Uint8Array, level: number): Uint8Array {
  const capacity = zstd.compressBound(rows.length);
  const source = zstd.malloc(rows.length + capacity) >>> 0;
  if (source === 0) throw new RangeError("out of memory");
  const target = source + rows.length;
  new Uint8Array(zstd.memory.buffer).set(rows, source);
  const length = zstd.compress(target, capacity, source, rows.length, level);
  if (zstd.isError(length)) throw new RangeError(`Zstandard error ${-length}`);
  const frame = new Uint8Array(zstd.memory.buffer, target, length).slice();
  zstd.free(source);
  return frame;
}

/** One Zstandard frame that holds `rows`. */
export function compress(rows: Uint8Array, level: number, { checkMemory }: TIFFSegment): Uint8Array {
  checkMemory(rows.length);
  const zstd = idle ?? instantiate();
  idle = undefined;
  try {
    const frame = compressWith(zstd, rows, level);
    if (zstd.memory.buffer.byteLength <= MAX_IDLE_BYTES) idle = zstd;
    return frame;
  } catch (cause) {
    // Any bytes can be compressed, so only memory can be lacking.
    throw new IIOError("LIMIT_EXCEEDED", `Zstandard cannot compress ${rows.length} bytes as one strip or tile`, {
      cause,
    });
  }
}
