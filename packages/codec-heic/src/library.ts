import { loadWasm } from "@scanline/core/support";
import { loadLibheif } from "#libheif";

/** What we use of the module: the functions of `de265.h`. */
export interface Libde265 {
  readonly HEAPU8: Uint8Array;
  readonly HEAP32: Int32Array;
  _malloc(length: number): number;
  _free(address: number): void;
  _de265_init(): number;
  _de265_new_decoder(): number;
  _de265_free_decoder(decoder: number): number;
  _de265_set_parameter_bool(decoder: number, parameter: number, value: boolean): void;
  _de265_push_NAL(decoder: number, data: number, length: number, ...timeAndUserData: number[]): number;
  _de265_flush_data(decoder: number): number;
  _de265_decode(decoder: number, more: number): number;
  _de265_get_next_picture(decoder: number): number;
  _de265_get_chroma_format(image: number): number;
  _de265_get_image_width(image: number, channel: number): number;
  _de265_get_image_height(image: number, channel: number): number;
  _de265_get_bits_per_pixel(image: number, channel: number): number;
  _de265_get_image_plane(image: number, channel: number, stride: number): number;
  _de265_get_image_colour_primaries(image: number): number;
  _de265_get_image_matrix_coefficients(image: number): number;
  _de265_get_image_full_range_flag(image: number): number;
}

type Receiver = (instance: WebAssembly.Instance) => unknown;

/** An instance, with the part of its memory that was in use when it had just started. */
interface Started {
  readonly lib: Libde265;
  readonly snapshot: Uint8Array;
}

/** WebAssembly memory never shrinks, so an instance that a huge picture has grown is not kept. */
const MAX_IDLE_BYTES = 48 << 20;
/** The allocator keeps a mark at the end of its last page, which lies less than this beyond its last block. */
const HEAP_MARGIN = 1 << 17;

let idle: Started | undefined;

async function instantiate(): Promise<Libde265> {
  const { createModule, wasm } = await loadLibheif();
  let failure: unknown;
  function instantiateWasm(this: { wasmBinary: Uint8Array }, imports: WebAssembly.Imports, receive: Receiver) {
    try {
      return receive(new WebAssembly.Instance(loadWasm(wasm ?? this.wasmBinary), imports));
    } catch (error) {
      // The glue would swallow the error, reject a promise that nobody awaits, and then try to compile by itself.
      failure = error;
      return undefined;
    }
  }
  try {
    return createModule({ instantiateWasm, print() {}, printErr() {} }) as Libde265;
  } catch (error) {
    throw failure ?? error;
  }
}

async function start(): Promise<Started> {
  const lib = await instantiate();
  // Holding a reference of our own keeps the library's tables from being built anew for each tile.
  lib._de265_init();
  // No gap in the heap is this large, so the block is its last.
  const heapEnd = lib._malloc(HEAP_MARGIN) + HEAP_MARGIN;
  return { lib, snapshot: lib.HEAPU8.slice(0, heapEnd + HEAP_MARGIN) };
}

/**
 * Lends an instance of the library to the work on one image. A new one is slow to start, so one is kept, and put back to
 * its first state after each image: no file leaves damage or pixels behind for the next. After a failure it is dropped.
 */
export async function withLibrary(work: (lib: Libde265) => Promise<void>): Promise<void> {
  const kept = idle;
  idle = undefined;
  const { lib, snapshot } = kept ?? (await start());
  await work(lib);
  if (idle || lib.HEAPU8.length > MAX_IDLE_BYTES) return;
  lib.HEAPU8.fill(0, snapshot.length).set(snapshot);
  idle = { lib, snapshot };
}
