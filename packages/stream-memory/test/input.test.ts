import { getEventListeners } from "node:events";
import { PassThrough, Readable } from "node:stream";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { createImageIO } from "@scanline/core";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import plugin, { BlobImageInputStream, MemoryCacheImageInputStream } from "../src/index.js";
import { bytesOf, failure, iterate, SOURCES, turn } from "./helpers.js";

const MIB = 2 ** 20;

function* endless(chunk) {
  for (;;) yield chunk;
}

describe.each(Object.entries(SOURCES))("reading %s", (_kind, sourceOf) => {
  it("gives the same results, and meets the limit at the same byte, however the bytes are split", () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.uint8Array()), fc.nat(40), fc.nat(40), async (chunks, flushed, maxCacheBytes) => {
        const rest = new Uint8Array(Buffer.concat(chunks)).subarray(flushed);
        await using stream = new MemoryCacheImageInputStream(sourceOf(chunks), { limits: { maxCacheBytes } });
        await stream.seek(flushed);
        await stream.flush();
        expect(await stream.readBytes(maxCacheBytes)).toEqual(rest.subarray(0, maxCacheBytes));
        const next = await stream.read().catch((error) => error.code);
        expect(next).toBe(rest.length > maxCacheBytes ? "LIMIT_EXCEEDED" : -1);
      }),
      { seed: 1 },
    ));

  it("reports the source's error on every read past it, and keeps what came before", async () => {
    const cause = new Error("cable cut");
    const { promise: hasRead, resolve } = deferred();
    async function* broken() {
      yield bytesOf(4);
      await hasRead;
      throw cause;
    }
    await using stream = new MemoryCacheImageInputStream(sourceOf(broken()));
    await stream.readInt();
    resolve();
    await expect(stream.read()).rejects.toMatchObject({ ...failure("IO", /source failed: cable cut/), cause });
    await expect(stream.read()).rejects.toMatchObject({ code: "IO" });
    expect(await stream.readAt(0, 4)).toEqual(bytesOf(4));
  });

  it.each(["abort", "close"])("stops waiting for a stalled source on %s", async (how) => {
    const controller = new AbortController();
    const stalled = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
    const stream = new MemoryCacheImageInputStream(sourceOf(stalled), { signal: controller.signal });
    const outcome = stream.read().catch((error) => error);
    await turn();
    if (how === "abort") controller.abort("enough");
    await stream.close();
    expect(await outcome).toEqual(how === "abort" ? "enough" : expect.objectContaining(failure("IO", /closed/)));
    expect(getEventListeners(controller.signal, "abort")).toEqual([]);
  });

  it("pulls little more than is read", async () => {
    let pulls = 0;
    function* counted() {
      for (; ; pulls++) yield bytesOf(20_000);
    }
    await using stream = new MemoryCacheImageInputStream(sourceOf(counted()));
    await stream.readExactly(30_000);
    await turn();
    expect(pulls).toBeLessThan(20);
  });
});

function deferred() {
  let resolve;
  const promise = new Promise((done) => {
    resolve = done;
  });
  return { promise, resolve };
}

describe("the cache", () => {
  it("copies chunks that the source reuses", async () => {
    const chunk = new Uint8Array(2);
    function* refilling() {
      for (const value of [1, 2, 3]) yield chunk.fill(value);
    }
    const stream = new MemoryCacheImageInputStream(iterate(refilling()));
    await stream.readAt(5, 1);
    expect([...(await stream.readBytes(9))]).toEqual([1, 1, 2, 2, 3, 3]);
  });

  it("frees flushed memory", async () => {
    setFlagsFromString("--expose-gc");
    const collect = runInNewContext("gc");
    const held = () => {
      collect();
      collect();
      return process.memoryUsage().arrayBuffers;
    };
    await using stream = new MemoryCacheImageInputStream(iterate(endless(new Uint8Array(MIB))));
    await stream.seek(64 * MIB);
    await stream.read();
    const before = held();
    await stream.flush();
    expect(before - held()).toBeGreaterThan(60 * MIB);
  });

  it("lets a timer cancel a long skip through a source that never waits", async () => {
    const stream = new MemoryCacheImageInputStream(iterate(endless(new Uint8Array(0))), {
      signal: AbortSignal.timeout(20),
    });
    await expect(stream.read()).rejects.toMatchObject({ name: "TimeoutError" });
  });

  it("takes any view or ArrayBuffer as a chunk, and refuses text", async () => {
    const chunks = [Uint8Array.of(1).buffer, new DataView(Uint8Array.of(9, 2, 9).buffer, 1, 1), "text"];
    const stream = new MemoryCacheImageInputStream(iterate(chunks));
    expect(await stream.readShort()).toBe(0x0102);
    await expect(stream.read()).rejects.toMatchObject(failure("ILLEGAL_ARGUMENT", /must give bytes.*string/));
  });
});

describe("the caller's source", () => {
  it("is unlocked and goes on after close", async () => {
    const source = ReadableStream.from([Uint8Array.of(1), Uint8Array.of(2)]);
    const stream = new MemoryCacheImageInputStream(source);
    await stream.read();
    await stream.close();
    expect((await source.getReader().read()).value).toEqual(Uint8Array.of(2));
  });

  it("has no listeners left and goes on after close", async () => {
    const source = new PassThrough();
    const events = source.eventNames();
    const stream = new MemoryCacheImageInputStream(source);
    source.write("a");
    await stream.read();
    await stream.close();
    expect(source.eventNames()).toEqual(events);
    expect(String(await source.end("b").toArray())).toBe("b");
  });

  it("is cancelled by the signal", () => {
    const signal = AbortSignal.abort("enough");
    const [node, reasons] = [new PassThrough(), []];
    new MemoryCacheImageInputStream(node, { signal });
    new MemoryCacheImageInputStream(new ReadableStream({ cancel: (reason) => void reasons.push(reason) }), { signal });
    expect([node.destroyed, reasons]).toEqual([true, ["enough"]]);
  });

  it("is an error when it is destroyed early, and empty when it has ended", async () => {
    const cut = new MemoryCacheImageInputStream(new PassThrough().destroy());
    await expect(cut.read()).rejects.toMatchObject(failure("IO", /closed early/));
    const ended = Readable.from([]);
    await ended.toArray();
    expect(await new MemoryCacheImageInputStream(ended).read()).toBe(-1);
  });

  it("is refused when it is no source, or locked", () => {
    const locked = new ReadableStream();
    locked.getReader();
    for (const source of [null, "a.png", {}, locked]) {
      expect(() => new MemoryCacheImageInputStream(source)).toThrow(
        expect.objectContaining({ code: "ILLEGAL_ARGUMENT" }),
      );
    }
  });
});

describe("providers", () => {
  const io = createImageIO({ plugins: plugin });

  it.each([200, 404])("cancel the body of a response with status %i", async (status) => {
    const cancel = vi.fn();
    const body = new ReadableStream({ cancel });
    const opening = io.createImageInputStream(new Response(body, { status }));
    if (status === 200) await (await opening).close();
    else await expect(opening).rejects.toMatchObject(failure("IO", /HTTP status 404/));
    expect(cancel).toHaveBeenCalledOnce();
  });

  it("refuse a response that has been read, and take one without a body as empty", async () => {
    const used = new Response("x");
    await used.text();
    await expect(io.createImageInputStream(used)).rejects.toMatchObject(failure("ILLEGAL_ARGUMENT", /read already/));
    expect(await (await io.createImageInputStream(new Response(null))).read()).toBe(-1);
  });

  it("load only the parts of a blob that are read", async () => {
    const blob = new Blob([bytesOf(4 * MIB)]);
    const slices = [];
    blob.slice = (start, end) => {
      slices.push(end - start);
      return Blob.prototype.slice.call(blob, start, end);
    };
    const stream = await io.createImageInputStream(blob);
    await stream.seek(3 * MIB);
    for (let i = 0; i < 100; i++) await stream.readInt();
    expect(stream).toBeInstanceOf(BlobImageInputStream);
    expect(slices).toEqual([16 * 1024]);
  });
});
