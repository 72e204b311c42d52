import { loadWasm, type WasmSource } from "@scanline/core/support";

export type NativeFunction = (...parameters: number[]) => number;

type ImportRole = "invoke" | "copy" | "grow" | "callJavaScript" | "registerFunction" | "ignore" | "fail";

/** The meaning of a module's short names, as `namesIn` of build/glue.mjs finds it. */
export interface ModuleNames {
  readonly imports: Readonly<Record<string, ImportRole>>;
  readonly exports: Readonly<Record<"memory" | "table" | "initialize" | "malloc" | "free", string>>;
}

const PAGE_BYTES = 1 << 16;
const MAX_HEAP_BYTES = 2 ** 31;
const HEAP_GROWTH = 1.25;
/** The place of the function's table index among the parameters of `_embind_register_function`. */
const FUNCTION_PARAMETER = 5;

/** A started instance of a module. Emscripten's glue would need `new Function`, so this supplies the imports instead. */
export class EmscriptenInstance {
  readonly exports: WebAssembly.Exports;
  readonly malloc: (length: number) => number;
  readonly free: (address: number) => void;
  /** The functions that the module offers through Embind, with their C++ parameters. */
  readonly boundFunctions: NativeFunction[] = [];
  /** Called with the address of the arguments when the module calls JavaScript through Embind. */
  onCall: ((address: number) => void) | undefined;
  /** Whether the memory failed to grow. */
  isOutOfMemory = false;
  readonly #memory: WebAssembly.Memory;
  readonly #table: WebAssembly.Table;

  constructor(source: WasmSource, names: ModuleNames) {
    const functions: Record<ImportRole, (...parameters: number[]) => unknown> = {
      // These wrap calls that may end in longjmp, a C library's way to report damage. We let that unwind all the way.
      invoke: (index, ...parameters) => this.functionAt(index)(...parameters),
      copy: (to, from, length) => void this.bytes.copyWithin(to, from, from + length),
      grow: (length) => this.#grow(length >>> 0),
      callJavaScript: (_caller, _handle, _destructors, address) => this.onCall?.(address),
      registerFunction: (...parameters) => this.boundFunctions.push(this.functionAt(parameters[FUNCTION_PARAMETER]!)),
      ignore: () => 0,
      fail: () => {
        throw new Error("the library gave up");
      },
    };
    const imports = Object.fromEntries(Object.entries(names.imports).map(([name, role]) => [name, functions[role]]));
    const { memory, table, malloc, free, initialize } = names.exports;
    this.exports = new WebAssembly.Instance(loadWasm(source), { a: imports }).exports;
    this.#memory = this.exports[memory] as WebAssembly.Memory;
    this.#table = this.exports[table] as WebAssembly.Table;
    this.malloc = this.exports[malloc] as NativeFunction;
    this.free = this.exports[free] as NativeFunction;
    (this.exports[initialize] as NativeFunction)();
  }

  /** All of the memory. Like every view, it is emptied when a call makes the memory grow. */
  get bytes(): Uint8Array {
    return new Uint8Array(this.#memory.buffer);
  }

  words(address: number, count: number): Uint32Array {
    return new Uint32Array(this.#memory.buffer, address, count);
  }

  /** The function that a C function pointer refers to. */
  functionAt(index: number): NativeFunction {
    return this.#table.get(index);
  }

  /** Grows the memory to at least `length` bytes, and says whether it could. */
  #grow(length: number): boolean {
    const { byteLength } = this.#memory.buffer;
    const roomy = Math.max(length, Math.min(byteLength * HEAP_GROWTH, MAX_HEAP_BYTES));
    try {
      this.#memory.grow(Math.ceil((roomy - byteLength) / PAGE_BYTES));
    } catch {
      this.isOutOfMemory = true;
    }
    return !this.isOutOfMemory;
  }
}
