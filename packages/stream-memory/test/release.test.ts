import { once } from "node:events";
import { PassThrough, Readable } from "node:stream";
import { finished } from "node:stream/promises";
import { createImageIO } from "@scanline/core";
import { describe, expect, it, vi } from "vitest";
import plugin from "../src/index.js";
import { turn } from "./helpers.js";

const io = createImageIO({ plugins: plugin });
const CHUNK = new Uint8Array(64 * 1024);

const CALLS = {
  "closing a one-shot stream": async (source) => {
    const stream = await io.createImageInputStream(source, { oneShot: true });
    await stream.read();
    await stream.close();
  },
  "reading what is no image": (source) => expect(io.read(source)).rejects.toMatchObject({ code: "UNKNOWN_FORMAT" }),
  "reading with a bad option": (source) =>
    expect(io.read(source, { sourceRegion: 1 })).rejects.toMatchObject({ code: "ILLEGAL_ARGUMENT" }),
  "opening with a bad limit": (source) =>
    expect(io.createImageInputStream(source, { oneShot: true, limits: { maxCacheBytes: -1 } })).rejects.toThrow(),
  "reading without a provider": (source) =>
    expect(createImageIO({ discovery: false }).read(source)).rejects.toMatchObject({ code: "UNSUPPORTED" }),
};

describe.each(Object.entries(CALLS))("%s", (_name, call) => {
  it("lets a Node stream flow to an end that comes late, and buffers none of it", async () => {
    const source = new PassThrough();
    source.write(CHUNK);
    await call(source);
    for (let i = 0; i < 600; i++) if (!source.write(CHUNK)) await once(source, "drain");
    await finished(source.end());
    expect([source.readableEnded, source.readableLength]).toEqual([true, 0]);
  });

  it("outlives an error in the rest of a Node stream", async () => {
    const source = new PassThrough();
    source.write(CHUNK);
    await call(source);
    expect(() => source.emit("error", new Error("the client hung up"))).not.toThrow();
  });

  it.each([
    ["a web stream", (stream) => stream],
    ["a response", (stream) => new Response(stream)],
  ])("cancels %s", async (_kind, wrap) => {
    const cancel = vi.fn();
    const stream = new ReadableStream({ pull: (controller) => controller.enqueue(CHUNK), cancel });
    await call(wrap(stream));
    expect([cancel.mock.calls.length, stream.locked]).toEqual([1, false]);
  });

  it("cancels a web stream made from a Node stream with bytes waiting, and throws nothing later", async () => {
    const source = new PassThrough({ highWaterMark: 2 * CHUNK.length });
    for (let i = 0; i < 20; i++) source.write(CHUNK);
    const closed = new Promise((resolve) => source.on("close", resolve));
    await call(Readable.toWeb(source));
    await closed;
    expect(source.readableEnded).toBe(false);
  });

  it("finishes a generator", async () => {
    const source = (async function* () {
      for (;;) yield CHUNK;
    })();
    await call(source);
    expect((await source.next()).done).toBe(true);
  });
});

it("cancels a web stream made from a Node stream when a read is aborted, and throws nothing later", async () => {
  const source = new PassThrough({ highWaterMark: 2 * CHUNK.length });
  for (let i = 0; i < 20; i++) source.write(CHUNK);
  const closed = new Promise((resolve) => source.on("close", resolve));
  await expect(io.read(Readable.toWeb(source), { signal: AbortSignal.abort("enough") })).rejects.toBe("enough");
  expect(source.destroyed).toBe(true);
  await closed;
});

it("yields to the event loop while it drains an endless stream, and gives up after 4 GiB", async () => {
  const source = new Readable({ read: () => source.push(CHUNK) });
  await CALLS["closing a one-shot stream"](source);
  await turn();
  expect(source.destroyed).toBe(false);
  await once(source, "close");
  expect(source.readableEnded).toBe(false);
});
