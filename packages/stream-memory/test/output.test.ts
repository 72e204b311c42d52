import { EventEmitter } from "node:events";
import { PassThrough } from "node:stream";
import { describe, expect, it } from "vitest";
import { MemoryCacheImageOutputStream } from "../src/index.js";
import { bytesOf, DESTINATIONS, failure, turn } from "./helpers.js";

describe.each(Object.entries(DESTINATIONS))("writing to %s", (_kind, destinationOf) => {
  function collecting(options) {
    const bytes = [];
    const destination = destinationOf((chunk) => bytes.push(...chunk));
    return { bytes, destination, stream: new MemoryCacheImageOutputStream(destination, options) };
  }

  it("sends what is flushed, then the rest on close, and leaves the destination open", async () => {
    const { bytes, destination, stream } = collecting();
    await stream.write(Uint8Array.of(1, 2, 3));
    await stream.flushBefore(2);
    expect(bytes).toEqual([1, 2]);
    await stream.close();
    expect(destination.listenerCount?.("error") ?? 0).toBe(0);
    await using next = new MemoryCacheImageOutputStream(destination);
    await next.write(4);
    await next.flush();
    expect(bytes).toEqual([1, 2, 3, 4]);
  });

  it("sends zeros for a gap that was flushed before anything lay behind it", async () => {
    const { bytes, stream } = collecting();
    await stream.seek(2);
    await stream.flush();
    await stream.write(5);
    await stream.close();
    expect(bytes).toEqual([0, 0, 5]);
  });

  it("drops the unflushed part of a replacement that is not committed", async () => {
    const { bytes, stream } = collecting({ replace: true });
    await stream.write(1);
    await stream.close();
    await expect(stream.commit()).rejects.toMatchObject(failure("IO", /closed/));
    expect(bytes).toEqual([]);
  });

  it("limits the bytes held back, gaps included", async () => {
    const { stream } = collecting({ limits: { maxCacheBytes: 8 } });
    await stream.writeLong(1n);
    await stream.flush();
    await stream.writeLong(2n);
    const exceeded = failure("LIMIT_EXCEEDED", /limits\.maxCacheBytes/);
    await expect(stream.writeAt(2 ** 40, bytesOf(1))).rejects.toMatchObject(exceeded);
  });

  it("waits for a destination that has stalled, until the signal aborts", async () => {
    const controller = new AbortController();
    const destination = destinationOf(() => new Promise(() => {}));
    const stream = new MemoryCacheImageOutputStream(destination, { signal: controller.signal });
    await stream.write(bytesOf(1_000_000));
    const outcome = stream.commit().catch((reason) => reason);
    expect(await Promise.race([outcome, turn().then(() => "waiting")])).toBe("waiting");
    expect(destination.writableLength ?? 0).toBeLessThanOrEqual(64 * 1024);
    controller.abort("enough");
    expect(await outcome).toBe("enough");
  });

  it("reports a failed destination on the flush, on later writes and on commit", async () => {
    const stream = new MemoryCacheImageOutputStream(destinationOf(() => Promise.reject(new Error("pipe closed"))));
    const failed = failure("IO", /destination failed: pipe closed/);
    await stream.write(1);
    await expect(stream.flush()).rejects.toMatchObject(failed);
    await expect(stream.write(2)).rejects.toMatchObject(failed);
    await expect(stream.commit()).rejects.toMatchObject(failed);
    await turn();
  });
});

describe("a Node destination", () => {
  it.each([
    ["ended", (destination) => destination.end()],
    ["closed early", (destination) => destination.destroy()],
  ])("is an error once it is %s", async (words, spoil) => {
    const stream = new MemoryCacheImageOutputStream(spoil(new PassThrough()));
    await stream.write(1);
    await expect(stream.close()).rejects.toMatchObject(failure("IO", new RegExp(words)));
  });

  it("may have a write that takes no callback", async () => {
    let received = 0;
    const destination = new EventEmitter();
    destination.write = (chunk) => {
      received += chunk.length;
      const isFull = chunk.length > 1000;
      if (isFull) setImmediate(() => destination.emit("drain"));
      return !isFull;
    };
    const stream = new MemoryCacheImageOutputStream(destination);
    await stream.write(bytesOf(131_100));
    await stream.close();
    expect(received).toBe(131_100);
  });
});

it("lets a destination transfer its chunks", async () => {
  const chunks = [];
  const write = (chunk) => void chunks.push(structuredClone(chunk, { transfer: [chunk.buffer] }));
  const stream = new MemoryCacheImageOutputStream(new WritableStream({ write }));
  await stream.write(bytesOf(100_000));
  await stream.close();
  expect(Buffer.concat(chunks).equals(bytesOf(100_000))).toBe(true);
});
