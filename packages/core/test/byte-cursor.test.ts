import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { ByteArrayImageInputStream } from "../src/index.js";
import { ByteCursor } from "../src/support.js";

const file = Uint8Array.from({ length: 100_000 }, (_, i) => i % 251);

it("gives the file's bytes wherever it is moved", async () => {
  const moves = fc.array(fc.tuple(fc.integer({ min: -40, max: 40 }), fc.nat(30)));
  await fc.assert(
    fc.asyncProperty(moves, async (steps) => {
      const cursor = new ByteCursor(new ByteArrayImageInputStream(file), 5000, { minBlockBytes: 8, maxBlockBytes: 64 });
      for (const [distance, length] of steps) {
        cursor.position += distance;
        const start = cursor.position;
        expect(cursor.buffered).toEqual(file.subarray(start, start + cursor.numBuffered));
        expect(await cursor.take(length, "a block")).toEqual(file.subarray(start, start + length));
        expect(cursor.position).toBe(start + length);
        expect(cursor.byteAt(0)).toBe(cursor.numBuffered > 0 ? file[cursor.position] : undefined);
      }
    }),
  );
});

it("asks for larger blocks while it reads in order, and waits only for what it needs", async () => {
  const input = new ByteArrayImageInputStream(file);
  const readAt = vi.spyOn(input, "readAt");
  const cursor = new ByteCursor(input);
  while (cursor.position < 6000) await cursor.take(2, "a block");
  cursor.position = 90_000;
  await cursor.peek(1);
  expect(readAt.mock.calls).toEqual([
    [0, 1024, 2],
    [1024, 4096, 2],
    [5120, 16_384, 2],
    [90_000, 1024, 1],
  ]);
});

it("says where the file ends too soon", async () => {
  const cursor = new ByteCursor(new ByteArrayImageInputStream(file), 99_999);
  expect(await cursor.peek(2)).toHaveLength(1);
  await expect(cursor.take(2, "a palette")).rejects.toMatchObject({
    code: "EOF",
    offset: 99_999,
    reason: "the file ends inside a palette",
  });
});
