import fc from "fast-check";
import { expect, it } from "vitest";
import { ByteArrayImageInputStream, ByteArrayImageOutputStream, ImageInputStreamImpl } from "../src/index.js";
import { failure } from "./fixtures.js";

class Trickle extends ImageInputStreamImpl {
  constructor(bytes) {
    super();
    this.readBlock = async (position) => bytes.subarray(position, position + 1);
  }
}

const VALUES = {
  Boolean: fc.boolean(),
  Byte: fc.integer({ min: -128, max: 127 }),
  Short: fc.integer({ min: -32768, max: 32767 }),
  Char: fc.nat(65535),
  Int: fc.integer(),
  Long: fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
  Float: fc.float(),
  Double: fc.double(),
  UTF: fc.string({ unit: "binary" }),
};

it("reads back typed values in either byte order, however the source splits them", () => {
  const values = fc.array(
    fc.oneof(...Object.entries(VALUES).map(([kind, value]) => fc.tuple(fc.constant(kind), value))),
  );
  return fc.assert(
    fc.asyncProperty(values, fc.constantFrom("BIG_ENDIAN", "LITTLE_ENDIAN"), async (list, byteOrder) => {
      const output = new ByteArrayImageOutputStream();
      output.setByteOrder(byteOrder);
      for (const [kind, value] of list) await output[`write${kind}`](value);
      const input = new Trickle(output.toBytes());
      input.setByteOrder(byteOrder);
      for (const [kind, value] of list) expect(await input[`read${kind}`]()).toBe(value);
      expect(await input.read()).toBe(-1);
    }),
  );
});

it("packs bits from the highest down", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.stringMatching(/^[01]{1,64}$/)), async (runs) => {
      const stream = new ByteArrayImageOutputStream();
      for (const run of runs) await stream.writeBits(BigInt(`0b${run}`), run.length);
      await stream.seek(0);
      for (const run of runs) expect(BigInt.asUintN(64, await stream.readBits(run.length))).toBe(BigInt(`0b${run}`));
      const bits = [...stream.toBytes()].map((byte) => byte.toString(2).padStart(8, "0")).join("");
      expect(bits).toBe(runs.join("").padEnd(bits.length, "0"));
    }),
  ));

it("fills typed arrays in its byte order, and splits lines", async () => {
  const input = new ByteArrayImageInputStream(Buffer.from("\x01\x02a\r\nb\rc", "latin1"));
  const shorts = new Uint16Array(2);
  await input.readFully(shorts, 1, 1);
  expect([...shorts]).toEqual([0, 0x0102]);
  expect([await input.readLine(), await input.readLine(), await input.readLine(), await input.readLine()]).toEqual([
    "a",
    "b",
    "c",
    null,
  ]);
});

it("nests marks, fills gaps with zeros, and cannot go back past a flush or be used once closed", async () => {
  const stream = new ByteArrayImageOutputStream();
  stream.mark();
  await stream.seek(2);
  stream.mark();
  await stream.writeByte(7);
  await stream.reset();
  await stream.flush();
  await expect(stream.reset()).rejects.toEqual(failure("IO", /flushed/));
  await expect(stream.seek(1)).rejects.toEqual(failure("INDEX_OUT_OF_BOUNDS"));
  await expect(stream.readShort()).rejects.toEqual(failure("EOF"));
  await stream[Symbol.asyncDispose]();
  await expect(stream.read()).rejects.toEqual(failure("IO", /closed/));
  expect([...stream.toBytes()]).toEqual([0, 0, 7]);
});

it("keeps large writes, overwrites and gaps in memory", async () => {
  const write = fc.record({ position: fc.nat(300_000), length: fc.integer({ min: 1, max: 150_000 }) });
  const pattern = new Uint8Array(150_000).map((_, i) => 1 + (i % 251));
  await fc.assert(
    fc.asyncProperty(fc.array(write, { minLength: 1, maxLength: 4 }), async (writes) => {
      const output = new ByteArrayImageOutputStream();
      const model = new Uint8Array(Math.max(...writes.map(({ position, length }) => position + length)));
      for (const { position, length } of writes) {
        await output.writeAt(position, pattern.subarray(0, length));
        model.set(pattern.subarray(0, length), position);
      }
      const copies = [output.toBytes(), await output.toBytesInSteps(), await output.readAt(0, 500_000)];
      expect(copies.map((bytes) => Buffer.compare(bytes, model))).toEqual([0, 0, 0]);
    }),
    { numRuns: 30 },
  );
});
