import { MemoryCacheImageOutputStream } from "@scanline/stream-memory";
import fc from "fast-check";
import { expect, it } from "vitest";
import { bytesOf, collecting, MIB, OUTPUTS } from "./helpers.js";

const KIB = 1024;
const near = (...values) =>
  fc.tuple(fc.constantFrom(...values), fc.integer({ min: -3, max: 3 })).map(([a, b]) => Math.max(0, a + b));

// The edges of pages, buffers and segments, and enough segments to outgrow a one-shot cache's memory.
const position = near(0, 16 * KIB, 64 * KIB, 256 * KIB, MIB, 2 * MIB, 9 * MIB);
const length = fc.oneof({ arbitrary: near(1, 64 * KIB, 256 * KIB, MIB), weight: 12 }, near(9 * MIB));
const steps = fc.array(fc.record({ action: fc.constantFrom("write", "write", "read", "flush"), position, length }));

const content = bytesOf(10 * MIB);
const subjects = {
  ...OUTPUTS,
  MemoryCacheImageOutputStream: () => collecting((sink) => new MemoryCacheImageOutputStream(sink)),
};

it.each(Object.entries(subjects))("%s behaves as a byte array", (_name, open) =>
  fc.assert(
    fc.asyncProperty(steps, async (script) => {
      const { stream, written } = open();
      const model = Buffer.alloc(19 * MIB);
      let size = 0;
      for (const [index, step] of script.entries()) {
        const start = Math.max(step.position, stream.getFlushedPosition());
        await stream.seek(start);
        if (step.action === "flush") await stream.flush();
        else if (step.action === "read") {
          const expected = model.subarray(start, Math.min(start + step.length, size));
          expect(expected.equals(await stream.readBytes(step.length))).toBe(true);
        } else if (step.length > 0) {
          const bytes = content.subarray(index, index + step.length);
          await stream.write(bytes);
          model.set(bytes, start);
          size = Math.max(size, start + step.length);
        }
        expect(await stream.length()).toBe(size);
      }
      await stream.commit();
      expect(model.subarray(0, size).equals(written())).toBe(true);
    }),
    { seed: 1, numRuns: 30 },
  ),
);
