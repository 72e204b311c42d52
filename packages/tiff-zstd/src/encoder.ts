import type { TIFFSegment } from "@scanline/codec-tiff";
import { IIOError } from "@scanline/core";
import { loadWasm } from "@scanline/core/support";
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

const PAGE_BYTES = 1 << 16;
/** WebAssembly memory never shrinks, so an instance that a huge strip has grown is not kept. */
const MAX_IDLE_BYTES = 64 << 20;

let idle: Library | undefined;

function instantiate(): Library {
  const module = loadWasm(wasm);
  function resizeHeap(size: number): number {
    zstd.memory.grow(Math.ceil(((size >>> 0) - zstd.memory.buffer.byteLength) / PAGE_BYTES));
    return 1;
  }
  // The other imports end the program.
  function abort(): never {
    throw new WebAssembly.RuntimeError("Zstandard aborted");
  }
  const imports: Record<string, WebAssembly.ModuleImports> = {};
  for (const { module: group, name } of WebAssembly.Module.imports(module))
    imports[group] = { ...imports[group], [name]: name === NAMES.resizeHeap ? resizeHeap : abort };
  const { exports } = new WebAssembly.Instance(module, imports);
  const named = Object.entries(NAMES).map(([name, minified]) => [name, exports[minified]]);
  const zstd = Object.fromEntries(named) as Library;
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
