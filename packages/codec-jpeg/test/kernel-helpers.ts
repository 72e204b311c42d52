import fc from "fast-check";

export const range = (length, make) => Array.from({ length }, (_, i) => make(i));
export const clamp = (value) => Math.min(Math.max(value, 0), 255);
export const bytesOf = (length) => fc.uint8Array({ minLength: length, maxLength: length });
export const arrayOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });

/** The weight of frequency `u` at position `x` (A.3.3). */
export const basis = (u, x) => Math.cos(((2 * x + 1) * u * Math.PI) / 16) / (u === 0 ? Math.sqrt(8) : 2);

/** Checks a property of a pool's kernels, each case in a workspace of its own. */
export function checkKernels(pool, arbitraries, property) {
  const run = (values) =>
    pool.use((workspace) => {
      const allocate = (length) => workspace.allocate(length);
      const store = (array) => {
        const bytes = ArrayBuffer.isView(array) ? new Uint8Array(array.buffer) : array;
        const address = allocate(bytes.length);
        workspace.bytes.set(bytes, address);
        return address;
      };
      const load = (address, length, Kind = Uint8Array) => [...new Kind(workspace.bytes.buffer, address, length)];
      property({ ...workspace.kernels, allocate, store, load }, values);
    });
  return fc.assert(fc.asyncProperty(fc.record(arbitraries), run), { seed: 1, numRuns: 150 });
}

/** Blocks in zigzag order, from empty to full. */
export function blocksOf(maxMagnitude) {
  const value = fc.oneof(fc.integer({ min: -5, max: 5 }), fc.integer({ min: -maxMagnitude, max: maxMagnitude }));
  const sparse = fc
    .array(fc.tuple(fc.nat(63), value), { maxLength: 8 })
    .map((pairs) => range(64, (k) => new Map(pairs).get(k) ?? 0));
  const full = fc.integer({ min: 2, max: 9 }).map((size) => range(64, (k) => (k === 63 ? 1 : size + (k % 3))));
  return fc.array(fc.oneof(sparse, sparse, arrayOf(value, 64), full), { minLength: 1, maxLength: 12 });
}
