import { setTimeout } from "node:timers/promises";
import { constants, deflateRawSync, deflateSync, inflateRawSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { drain, engines, sameBytes, sample, split } from "./engines.js";

const LARGE = sample(1_500_000);
const RESERVED_BLOCK_TYPE = 0b110;

describe("inflateStream", () => {
  const [[, { inflateStream }]] = engines;

  it("gives the data and the stream's length, however it is split and whatever follows", async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.nat(3000),
        fc.integer({ min: 1, max: 700 }),
        fc.nat(900),
        fc.boolean(),
        async (length, size, extra, raw) => {
          const stream = (raw ? deflateRawSync : deflateSync)(sample(length));
          const { data, result } = await drain(
            inflateStream(split(Buffer.concat([stream, sample(extra)]), size), { raw }),
          );
          expect(sameBytes(data, sample(length))).toBe(true);
          expect(result).toBe(stream.length);
        },
      ),
    );
  });

  it("yields everything before a cut, a wrong checksum, damage and a failure of the source", async () => {
    const open = deflateSync(LARGE, { finishFlush: constants.Z_SYNC_FLUSH });
    const wrongChecksum = deflateSync(LARGE);
    wrongChecksum[wrongChecksum.length - 1] ^= 1;
    function* failing() {
      yield open;
      throw Object.assign(new Error("unplugged"), { code: "MINE" });
    }
    const cases = [
      ["EOF", split(open, 100_000)],
      ["CORRUPT", [split(wrongChecksum, 200_000)]],
      ["CORRUPT", [Buffer.concat([open, Uint8Array.of(RESERVED_BLOCK_TYPE)])]],
      ["MINE", failing()],
    ];
    for (const [code, source] of cases) {
      const { data, error } = await drain(inflateStream(source));
      expect([error.code, data.length, sameBytes(data, LARGE)]).toEqual([code, LARGE.length, true]);
    }
  });

  it("yields what has arrived while the source stalls, and can be left then", async () => {
    async function* stalling() {
      yield deflateSync(sample(100), { finishFlush: constants.Z_SYNC_FLUSH });
      await new Promise(() => {});
    }
    const chunks = inflateStream(stalling());
    expect((await chunks.next()).value).toEqual(sample(100));
    expect((await chunks.return(0)).done).toBe(true);
  });

  it("waits for a slow caller", async () => {
    let numPulled = 0;
    function* counted() {
      for (const piece of split(deflateSync(new Uint8Array(50 << 20)), 1000)) {
        numPulled++;
        yield piece;
      }
    }
    const chunks = inflateStream(counted());
    expect((await chunks.next()).value.length).toBeLessThanOrEqual(1 << 20);
    await setTimeout(50);
    expect(numPulled).toBeLessThan(5);
    await chunks.return(0);
  });

  it("takes parts in arrays, and leaves them whole when chunks are transient", async () => {
    const data = Buffer.concat([LARGE, LARGE, LARGE]);
    const parts = split(deflateSync(data), 150_000).map((part) => Uint8Array.from(part));
    const copies = [];
    for await (const chunk of inflateStream([parts.slice(0, 1), parts.slice(1, 4), parts.slice(4)], {
      transient: true,
    })) {
      copies.push(chunk.slice());
    }
    expect(sameBytes(Buffer.concat(copies), data)).toBe(true);
    expect(sameBytes(Buffer.concat(parts), deflateSync(data))).toBe(true);
  });

  it("inflates what zlib deflates, with any settings", async () => {
    const length = fc.oneof(fc.nat(300), fc.nat(200_000));
    const stretch = fc
      .tuple(length, fc.oneof(fc.integer({ min: 1, max: 40 }), fc.constant(32_500)), fc.nat(9))
      .map(([size, period, seed]) => Buffer.alloc(size, sample(period, seed)));
    const settings = fc.record({ level: fc.nat(9), strategy: fc.nat(4), memLevel: fc.integer({ min: 1, max: 9 }) });
    await fc.assert(
      fc.asyncProperty(
        fc.array(stretch, { maxLength: 5 }),
        settings,
        fc.integer({ min: 200, max: 400_000 }),
        fc.option(length, { nil: undefined, freq: 2 }),
        async (parts, options, size, expectedLength) => {
          const stream = deflateSync(Buffer.concat(parts), options);
          const { data, result } = await drain(inflateStream(split(stream, size), { expectedLength }));
          expect([sameBytes(data, Buffer.concat(parts)), result]).toEqual([true, stream.length]);
        },
      ),
    );
  });

  it("accepts a damaged stream exactly when zlib does, however it is split", async () => {
    const streams = [0, constants.Z_RLE, constants.Z_FIXED].map((strategy) =>
      deflateRawSync(sample(1500), { strategy }),
    );
    const changes = fc.array(fc.tuple(fc.oneof(fc.nat(60), fc.nat(400)), fc.nat(7)), { maxLength: 3 });
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...streams),
        changes,
        fc.constantFrom(3, 40, 5000),
        async (stream, flips, size) => {
          const bytes = Uint8Array.from(stream);
          for (const [at, bit] of flips) bytes[at] ^= 1 << bit;
          const expected = await (async () => inflateRawSync(bytes))().catch(() => null);
          const { data, error } = await drain(inflateStream(split(bytes, size), { raw: true }));
          if (expected) expect([error, sameBytes(data, expected)]).toEqual([undefined, true]);
          else expect(["EOF", "CORRUPT"]).toContain(error?.code);
        },
      ),
      { numRuns: 2000 },
    );
  });

  it("lets the event loop turn among blocks that give next to nothing", async () => {
    const block = deflateRawSync(Buffer.alloc(200), {
      strategy: constants.Z_HUFFMAN_ONLY,
      finishFlush: constants.Z_SYNC_FLUSH,
    });
    const turn = setTimeout(0, "turned");
    const inflating = drain(inflateStream([Buffer.alloc(block.length * 1100, block)], { raw: true }));
    expect(await Promise.race([inflating, turn])).toBe("turned");
    expect((await inflating).data.length).toBe(200 * 1100);
  });

  it("ignores a window size that the header understates", async () => {
    const data = Buffer.concat([sample(20_000), sample(20_000)]);
    const stream = deflateSync(data);
    stream.set([0x08, 0x1d]);
    expect(sameBytes((await drain(inflateStream(split(stream, 50)))).data, data)).toBe(true);
  });
});

describe.each(engines)("inflate on the %s engine", (_name, { inflate }) => {
  it.each([0, 1, 5000, 200_000, 1_500_000])("stops at the bound, on %i bytes", async (length) => {
    const data = LARGE.subarray(0, length);
    const stream = deflateSync(data);
    for (const bound of [0, Math.max(0, length - 1), length, length + 1, Number.POSITIVE_INFINITY]) {
      const result = await inflate(stream, bound);
      const hasMore = bound < length;
      expect(sameBytes(result.data, data.subarray(0, bound))).toBe(true);
      expect({ ...result, data: null }).toEqual({
        data: null,
        fault: null,
        hasMore,
        streamLength: hasMore ? 0 : stream.length,
      });
    }
  });

  it("reports no input as cut short, and a preset dictionary as damage", async () => {
    expect((await inflate(new Uint8Array(), 10)).fault.code).toBe("EOF");
    expect((await inflate(deflateSync(sample(9), { dictionary: sample(9) }), 10)).fault.code).toBe("CORRUPT");
  });
});

it("gives the same data and fault on both engines for any damage", async () => {
  const stream = deflateSync(sample(4000));
  const position = fc.oneof(fc.nat(80), fc.nat(stream.length));
  await fc.assert(
    fc.asyncProperty(position, fc.nat(255), fc.option(position), async (at, value, cut) => {
      const bytes = Uint8Array.from(stream.subarray(0, cut ?? undefined));
      bytes[at] = value;
      const [node, portable] = await Promise.all(engines.map(([, { inflate }]) => inflate(bytes, 5000)));
      expect(sameBytes(node.data, portable.data)).toBe(true);
      expect([node.fault?.message, node.hasMore]).toEqual([portable.fault?.message, portable.hasMore]);
    }),
    { numRuns: 500 },
  );
});
