// Replaces the code of functions in a WebAssembly module: core specification, section 5.5.

const HEADER_BYTES = 8;
const CODE_SECTION = 10;

/** A little-endian base 128 number, and the position after it. */
function readNumber(bytes, at) {
  const [rest, end] = bytes[at] < 0x80 ? [0, at + 1] : readNumber(bytes, at + 1);
  return [(bytes[at] & 0x7f) + 128 * rest, end];
}

const numberBytes = (value) => (value < 0x80 ? [value] : [0x80 | (value & 0x7f), ...numberBytes(value >>> 7)]);

const withLength = (bytes) => Buffer.concat([Buffer.from(numberBytes(bytes.length)), bytes]);

/** The code of each function, and the place of the section that holds them, from its length on. */
function readCode(wasm) {
  for (let at = HEADER_BYTES; at < wasm.length; ) {
    const [length, contents] = readNumber(wasm, at + 1);
    if (wasm[at] !== CODE_SECTION) {
      at = contents + length;
      continue;
    }
    const bodies = [];
    for (let [, next] = readNumber(wasm, contents); next < contents + length; ) {
      const [size, start] = readNumber(wasm, next);
      next = start + size;
      bodies.push(wasm.subarray(start, next));
    }
    return { bodies, start: at + 1, end: contents + length };
  }
  throw new Error("the module has no code");
}

/**
 * `target` with some of its functions replaced by those that `donor` exports, which must be all of the donor's.
 * @param indices - For each export, the place in the target's code section that it takes.
 */
export function spliceFunctions(target, donor, indices) {
  const { bodies, start, end } = readCode(target);
  const donated = readCode(donor).bodies;
  if (donated.length !== Object.keys(indices).length) throw new Error("the kernels have a call that was not inlined");
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(donor));
  // An exported function's name is its index.
  for (const [name, index] of Object.entries(indices)) bodies[index] = donated[Number(exports[name].name)];
  const section = Buffer.concat([Buffer.from(numberBytes(bodies.length)), ...bodies.map(withLength)]);
  return Buffer.concat([target.subarray(0, start), withLength(section), target.subarray(end)]);
}
