import { describe, expect, it } from "vitest";
import { HttpImageInputStream } from "../src/index.js";
import { answerTo, bytesOf, expectBytes, ioError, KIB, MIB, serve } from "./server.js";

const file = bytesOf(4 * MIB);
const other = bytesOf(4 * MIB, 1);
const day = (number) => new Date(2020, 0, number).toUTCString();
const rangesSeenBy = (server) => server.requests.map(({ range }) => range);

describe("a weak ETag", () => {
  const etag = 'W/"1"';

  it.each([
    ["alone", { etag }],
    ["with a date as new as the response", { etag, "last-modified": day(1), date: day(1) }],
  ])("%s never joins two responses", async (_how, validators) => {
    const server = await serve(({ range, index }) => answerTo(range, index === 0 ? file : other, validators));
    await using stream = new HttpImageInputStream(server.url);
    expectBytes(await stream.readBytes(5 * MIB), other);
    expect(rangesSeenBy(server)).toEqual(["bytes=0-16383", undefined]);
  });

  it("is enough for a file that one response holds", async () => {
    const server = await serve(({ range }) => answerTo(range, file.subarray(0, KIB), { etag }));
    await using stream = new HttpImageInputStream(server.url);
    expectBytes(await stream.readBytes(MIB), file.subarray(0, KIB));
    expect(server.requests.length).toBe(1);
  });

  it("with an older date serves ranges until that date changes", async () => {
    const server = await serve(({ range, index }) =>
      answerTo(range, file, { etag, "last-modified": day(index < 2 ? 1 : 2) }),
    );
    await using stream = new HttpImageInputStream(server.url);
    expectBytes(await stream.readAt(MIB, 9), file.subarray(MIB, MIB + 9));
    await expect(stream.readAt(2 * MIB, 9)).rejects.toMatchObject(ioError(/changed on the server/));
  });

  it("does not vouch for a range after a strong one", async () => {
    const server = await serve(({ range, index }) => answerTo(range, file, { etag: index === 0 ? '"1"' : etag }));
    await using stream = new HttpImageInputStream(server.url);
    await expect(stream.readAt(MIB, 9)).rejects.toMatchObject(ioError(/weak ETag/));
  });

  it("does not resume a download", async () => {
    const server = await serve(() => ({ ...answerTo(undefined, file, { etag }), stallAt: 1000 }));
    await using stream = new HttpImageInputStream(server.url);
    await stream.readAt(0, 1000);
    server.breakConnections();
    await expect(stream.readBytes(MIB)).rejects.toMatchObject(ioError(/no way to resume/));
  });
});

describe("a first answer of 200 with Accept-Ranges", () => {
  const validators = { etag: '"1"', "accept-ranges": "bytes" };
  const whole = answerTo(undefined, file, validators);

  it("is dropped for ranges once a read skips ahead, and reads that overlap go on", async () => {
    const server = await serve(({ range, index }) =>
      index === 0 ? { ...whole, stallAt: KIB } : answerTo(range, file, validators),
    );
    await using stream = new HttpImageInputStream(server.url);
    await Promise.all(
      [0, 2 * KIB, 3 * MIB, MIB].map(async (at) => expectBytes(await stream.readAt(at, 9), file.subarray(at, at + 9))),
    );
    expect(stream.isCached()).toBe(false);
    await stream.close();
    await expect.poll(() => server.active).toBe(0);
  });

  it("is the only request of a reader that goes straight through", async () => {
    const server = await serve(() => whole);
    await using stream = new HttpImageInputStream(server.url);
    expectBytes(await stream.readBytes(5 * MIB), file);
    expect(server.requests.length).toBe(1);
  });

  it.each([
    ["ignores ranges after all", () => whole],
    ["has another version by then", (range) => answerTo(range, other, { etag: '"2"' })],
    ["fails", () => ({ status: 500 })],
  ])("is read on, after one more request, from a server that %s", async (_how, later) => {
    const server = await serve(({ range, index }) => (index === 0 ? whole : later(range)));
    await using stream = new HttpImageInputStream(server.url);
    for (const at of [MIB, 3 * MIB]) expectBytes(await stream.readAt(at, 9), file.subarray(at, at + 9));
    expect(server.requests.length).toBe(2);
  });
});
