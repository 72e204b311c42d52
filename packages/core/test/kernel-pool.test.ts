import { expect, it } from "vitest";
import { KernelPool } from "../src/support.js";

// (module (memory (export "memory") 1))
const MEMORY_ONLY = "0061736d010000000503010001070a01066d656d6f72790200";
const itself = (workspace) => workspace;

it("lends an instance again with nothing left of the last job", async () => {
  const pool = new KernelPool(MEMORY_ONLY);
  const first = await pool.use((workspace) => {
    const address = workspace.allocate(100_000);
    workspace.bytes.fill(7, address - 16, address + 100_016);
    return workspace;
  });
  expect(await pool.use(itself)).toBe(first);
  expect(first.bytes.includes(7)).toBe(false);
});

it("gives overlapping jobs an instance each", async () => {
  const pool = new KernelPool(MEMORY_ONLY);
  await pool.use(async (outer) => expect(await pool.use(itself)).not.toBe(outer));
});

it("lets go of an instance that grew large or failed", async () => {
  const pool = new KernelPool(MEMORY_ONLY);
  const grown = await pool.use((workspace) => workspace.allocate(64 << 20) && workspace);
  const failed = await pool.use((workspace) => Promise.reject(workspace)).catch(itself);
  expect(new Set([grown, failed, await pool.use(itself)]).size).toBe(3);
});

it.each([2 ** 31, -1, Number.NaN])("refuses to allocate %d bytes", (length) =>
  expect(new KernelPool(MEMORY_ONLY).use((workspace) => workspace.allocate(length))).rejects.toMatchObject({
    code: "LIMIT_EXCEEDED",
  }),
);

it("grows seldom, however small the blocks", async () => {
  const sizes = await new KernelPool(MEMORY_ONLY).use((workspace) =>
    Array.from({ length: 200 }, () => workspace.allocate(1 << 19) && workspace.bytes.length),
  );
  expect(new Set(sizes).size).toBeLessThan(12);
});
