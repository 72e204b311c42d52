import type { EmscriptenInstance } from "@scanline/emscripten";

// icodec wraps each build of libwebp in one C++ function, which takes its input as a std::string and hands its output
// to a JavaScript constructor. We call that function directly, so that neither the input nor the output is copied.

/** Where bytes lie in an instance. Unlike a view, it stays valid when the memory grows. */
export interface Span {
  readonly address: number;
  readonly length: number;
}

/** In libc++, a string's words are its address, its length and its capacity, whose top bit says that it is on the heap. */
const STRING_WORDS = 3;
const IS_ON_HEAP = 0x80000000;
const RESULT_WORDS = 2;
const WORD_BYTES = 4;

/** Thrown to leave the function before it frees its output. The pool then resets the stack and the heap. */
const FINISHED = Symbol("finished");

export function allocate(instance: EmscriptenInstance, length: number): Span {
  const address = instance.malloc(length);
  if (!address) throw new RangeError(`libwebp cannot allocate ${length} bytes`);
  return { address, length };
}

export const bytesAt = (instance: EmscriptenInstance, { address, length }: Span): Uint8Array =>
  instance.bytes.subarray(address, address + length);

/**
 * Calls the build's function, once for each loan of the instance.
 * @returns A view of the output, or null when libwebp reports a failure. A trap is thrown.
 */
export function run(instance: EmscriptenInstance, input: Span, ...parameters: number[]): Uint8Array | null {
  const string = allocate(instance, STRING_WORDS * WORD_BYTES).address;
  const result = allocate(instance, RESULT_WORDS * WORD_BYTES).address;
  instance.words(string, STRING_WORDS).set([input.address, input.length, IS_ON_HEAP | input.length]);
  let output: Uint8Array | null = null;
  instance.onCall = (argumentsAddress) => {
    const [length = 0, address = 0] = instance.words(argumentsAddress, 2);
    output = bytesAt(instance, { address, length });
    throw FINISHED;
  };
  try {
    instance.boundFunctions[0]!(result, string, ...parameters);
  } catch (error) {
    if (error !== FINISHED) throw error;
  }
  return output;
}

/** Runs a step inside libwebp, and throws the error that `describe` makes of a trap or of a lack of memory. */
export function guard<T>(step: () => T, describe: (cause: unknown) => Error): T {
  try {
    return step();
  } catch (cause) {
    throw describe(cause);
  }
}
