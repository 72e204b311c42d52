// Changes the sections of a WebAssembly module: core specification, section 5.5.

const HEADER_BYTES = 8;
const EXPORT_SECTION = 7;
const CODE_SECTION = 10;
const GLOBAL_EXPORT = 3;
/** The linker makes the stack pointer a module's first global. */
const STACK_POINTER_INDEX = 0;

/** A little-endian base 128 number, and the position after it. */
function readNumber(bytes, at) {
  const [rest, end] = bytes[at] < 0x80 ? [0, at + 1] : readNumber(bytes, at + 1);
  return [(bytes[at] & 0x7f) + 128 * rest, end];
}

const numberBytes = (value) => (value < 0x80 ? [value] : [0x80 | (value & 0x7f), ...numberBytes(value >>> 7)]);

const withLength = (bytes) => Buffer.concat([Buffer.from(numberBytes(bytes.length)), bytes]);

/** The number of entries in a section, their bytes, and a function that gives the module with other entries. */
function findSection(wasm, id) {
  for (let at = HEADER_BYTES; at < wasm.length; ) {
    const [length, contents] = readNumber(wasm, at + 1);
    const [start, end] = [at + 1, contents + length];
    if (wasm[at] === id) {
      const [count, first] = readNumber(wasm, contents);
      const replace = (newCount, parts) => {
        const section = Buffer.concat([Buffer.from(numberBytes(newCount)), ...parts]);
        return Buffer.concat([wasm.subarray(0, start), withLength(section), wasm.subarray(end)]);
      };
      return { count, entries: wasm.subarray(first, end), replace };
    }
    at = end;
  }
  throw new Error(`the module has no section ${id}`);
}

function bodiesIn({ entries }) {
  const bodies = [];
  for (let next = 0; next < entries.length; ) {
    const [size, start] = readNumber(entries, next);
    next = start + size;
    bodies.push(entries.subarray(start, next));
  }
  return bodies;
}

/**
 * `target` with some of its functions replaced by those that `donor` exports, which must be all of the donor's.
 * @param indices - For each export, the place in the target's code section that it takes.
 */
export function spliceFunctions(target, donor, indices) {
  const code = findSection(target, CODE_SECTION);
  const [bodies, donated] = [code, findSection(donor, CODE_SECTION)].map(bodiesIn);
  if (donated.length !== Object.keys(indices).length) throw new Error("the kernels have a call that was not inlined");
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(donor));
  // An exported function's name is its index.
  for (const [name, index] of Object.entries(indices)) bodies[index] = donated[Number(exports[name].name)];
  return code.replace(code.count, bodies.map(withLength));
}

/** The module with its stack pointer exported as `stackPointer`, which `EmscriptenPool` needs. */
export function exportStackPointer(wasm) {
  const { count, entries, replace } = findSection(wasm, EXPORT_SECTION);
  const added = [withLength(Buffer.from("stackPointer")), Buffer.of(GLOBAL_EXPORT, STACK_POINTER_INDEX)];
  return replace(count + 1, [entries, ...added]);
}
