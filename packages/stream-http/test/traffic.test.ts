import { setTimeout as sleep } from "node:timers/promises";
import { createImageIO } from "@scanline/core";
import { describe, expect, it } from "vitest";
import plugin, { HttpImageInputStream } from "../src/index.js";
import { answerTo, bytesOf, expectBytes, KIB, MIB, serve, serveFile } from "./server.js";

const file = bytesOf(16 * MIB);
const rangesOf = ({ requests }) => requests.map(({ range }) => range.slice("bytes=".length));
const hints = (count, step, length) => Array.from({ length: count }, (_, i) => ({ position: (i + 1) * step, length }));

async function readAll(stream, ranges, source = file) {
  for (const { position, length } of ranges) {
    expectBytes(await stream.readAt(position, length), source.subarray(position, position + length));
  }
}

it("opens a URL object, never a string, with the caller's fetch and headers", async () => {
  const server = await serveFile(bytesOf(100));
  const io = createImageIO({ plugins: plugin });
  await expect(io.createImageInputStream(server.url.href)).rejects.toMatchObject({ code: "UNSUPPORTED" });
  const fetch = (url, init) => globalThis.fetch(`${url}?signed`, init);
  await using stream = await io.createImageInputStream(server.url, { fetch, headers: { "X-Key": "k", Range: "x" } });
  expectBytes(await stream.readBytes(999), bytesOf(100));
  expect(server.requests).toMatchObject([{ path: "/image?signed", "x-key": "k", range: "bytes=0-16383" }]);
});

it("reads tiles of a 6 GB file with a request for the header, the directory and each row", async () => {
  const huge = { length: 6e9, subarray: (start, end) => new Uint8Array(end - start).map((_, i) => (start + i) % 251) };
  const server = await serveFile(huge);
  await using stream = new HttpImageInputStream(server.url);
  const directory = [0, 6e9 - 200, 6e9 - 60_000].map((position) => ({ position, length: 8 }));
  await readAll(stream, directory, huge);
  const tiles = [0, 1, 2].flatMap((row) =>
    [2, 0, 1].map((column) => ({ position: 5e9 + row * 1e7 + column * 50_100, length: 50_000 })),
  );
  stream.prefetch(tiles);
  await readAll(stream, tiles, huge);
  expect(rangesOf(server).sort()).toEqual([
    "0-16383",
    "5000000000-5000150199",
    "5010000000-5010150199",
    "5020000000-5020150199",
    "5999737856-5999999999",
  ]);
});

it("bridges the narrowest gaps to get down to four requests", async () => {
  const server = await serveFile(file);
  await using stream = new HttpImageInputStream(server.url);
  const slivers = [3_000_000, 3_200_000, 3_300_000].map((position) => ({ position, length: 1000 }));
  const ranges = [...hints(2, 1_000_000, 500_000), ...slivers];
  stream.prefetch(ranges);
  await readAll(stream, ranges);
  const expected = ["0-16383", "1000000-1499999", "2000000-2499999", "3000000-3000999", "3200000-3300999"];
  expect(rangesOf(server).sort()).toEqual(expected);
});

it("fetches hinted ranges concurrently, up to the bound", async () => {
  const server = await serve(({ range }) => sleep(100, answerTo(range, file)));
  await using stream = new HttpImageInputStream(server.url, { concurrency: 3 });
  stream.prefetch(hints(7, MIB, 100));
  await readAll(stream, hints(7, MIB, 100));
  expect([server.mostActive, server.requests.length]).toEqual([3, 8]);
});

it("takes up more hints than the cache holds as the reader gets to them, and fetches each once", async () => {
  const server = await serveFile(file);
  await using stream = new HttpImageInputStream(server.url, { cacheBytes: 512 * KIB });
  const ranges = hints(10, 1500 * KIB, 100 * KIB);
  stream.prefetch([...ranges, { position: -5, length: 9 }, { position: 2 ** 50, length: 2 ** 50 }]);
  await readAll(stream, ranges.slice(0, 1));
  expect(server.bytes).toBeLessThan(512 * KIB);
  await readAll(stream, ranges);
  expect(server.bytes).toBe(16 * KIB + 10 * 100 * KIB);
});

it("keeps recent blocks only", async () => {
  const server = await serveFile(file);
  await using stream = new HttpImageInputStream(server.url, { limits: { maxCacheBytes: 64 * KIB } });
  const ranges = hints(8, MIB, 10);
  await readAll(stream, [...ranges, ranges[7], ranges[6]]);
  expect(server.requests.length).toBe(9);
  await readAll(stream, [ranges[0]]);
  expect(server.requests.length).toBe(10);
});

it("shares one request among overlapping reads", async () => {
  const server = await serveFile(file);
  await using stream = new HttpImageInputStream(server.url);
  await Promise.all(
    hints(50, 100, 100).map(({ position }) => readAll(stream, [{ position: MIB + position, length: 9 }])),
  );
  expect(server.requests.length).toBe(2);
});

it("reads a file through in few requests, on few connections, and each byte once", async () => {
  const server = await serveFile(file);
  await using stream = new HttpImageInputStream(server.url);
  await readAll(stream, [{ position: 0, length: 64 * KIB }, ...hints(255, 64 * KIB, 64 * KIB)]);
  expect(server.bytes).toBe(file.length);
  expect(server.requests.length).toBeLessThanOrEqual(11);
  expect(server.connections).toBeLessThanOrEqual(4);
});

it.each(["with", "without"])(
  "gives bytes as they arrive from a server %s ranges, and hangs up on close",
  async (kind) => {
    const server = await serve(({ range }) => ({
      ...answerTo(kind === "with" ? range : undefined, file),
      stallAt: 10,
    }));
    const stream = new HttpImageInputStream(server.url);
    expectBytes(await stream.readAt(0, MIB, 10), bytesOf(10));
    expect([await stream.length(), stream.isCached()]).toEqual([file.length, kind === "without"]);
    await stream.close();
    await expect.poll(() => server.active).toBe(0);
  },
);

it("bounds the cache of a server without ranges, and frees it on flush", async () => {
  const server = await serve(() => answerTo(undefined, file));
  await using stream = new HttpImageInputStream(server.url, { limits: { maxCacheBytes: MIB } });
  await expect(stream.readAt(2 * MIB, 1)).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
  await stream.seek(2 * MIB);
  await stream.flush();
  await readAll(stream, [{ position: 2 * MIB, length: MIB }]);
  expect(server.requests.length).toBe(1);
});

it("follows a redirect once, and again when its target expires", async () => {
  let token = 1;
  const server = await serve(({ path, range }) => {
    if (path === "/image") return { status: 302, headers: { location: `/signed-${token}` } };
    return path === `/signed-${token}` ? answerTo(range, file) : { status: 403 };
  });
  await using stream = new HttpImageInputStream(server.url);
  await readAll(stream, hints(1, MIB, 9));
  token++;
  await readAll(stream, hints(1, 2 * MIB, 9));
  const paths = server.requests.map(({ path }) => path);
  expect(paths).toEqual(["/image", "/signed-1", "/signed-1", "/signed-1", "/image", "/signed-2"]);
});

it("sends a URL's password to its own origin only", async () => {
  const other = await serveFile(file);
  const server = await serve(() => ({ status: 307, headers: { location: other.url.href } }));
  await using stream = new HttpImageInputStream(server.url.href.replace("//", "//me:p%40ss@"));
  await readAll(stream, hints(2, MIB, 9));
  expect(server.requests[0].authorization).toBe(`Basic ${btoa("me:p@ss")}`);
  expect(other.requests.map(({ authorization }) => authorization)).toEqual([undefined, undefined, undefined]);
});

describe("five rows of tiles and a directory at the end", () => {
  async function trafficFor(length, rowStep) {
    const huge = { length, subarray: (start, end) => new Uint8Array(end - start) };
    const server = await serveFile(huge);
    await using stream = new HttpImageInputStream(server.url);
    await readAll(stream, [{ position: length - 130_000, length: 8 }], huge);
    const rows = hints(5, rowStep, 5 * 128 * 128 * 3);
    stream.prefetch(rows);
    await readAll(stream, rows, huge);
    return { numRequests: server.requests.length, share: server.bytes / length };
  }

  it("take six requests where that stays under a hundredth of the file", async () => {
    const { numRequests, share } = await trafficFor(16_000 ** 2 * 3, 16_000 * 128 * 3);
    expect(numRequests).toBe(6);
    expect(share).toBeLessThan(0.01);
  });

  it.each([
    ["pass that share", 8000 ** 2 * 3, 8000 * 128 * 3],
    ["take many megabytes", 100_000 ** 2 * 3, 100_000 * 128 * 3],
  ])("take seven where joining two rows would %s", async (_, length, rowStep) => {
    const { numRequests, share } = await trafficFor(length, rowStep);
    expect(numRequests).toBe(7);
    expect(share).toBeLessThan(0.01);
  });
});

it("takes the tables that follow a final directory along with it", async () => {
  const server = await serveFile(file);
  await using stream = new HttpImageInputStream(server.url);
  await readAll(
    stream,
    [50_000, 8].map((fromEnd) => ({ position: file.length - fromEnd, length: 8 })),
  );
  expect(server.requests.length).toBe(2);
});
