import { getEventListeners } from "node:events";
import { createImageIO } from "@scanline/core";
import { describe, expect, it } from "vitest";
import plugin, { HttpImageInputStream } from "../src/index.js";
import { answerTo, bytesOf, expectBytes, ioError, KIB, MIB, serve } from "./server.js";

const file = bytesOf(MIB);
const io = createImageIO({ plugins: plugin });
const never = () => new Promise(() => {});

describe("retries", () => {
  it("get past a busy server, a broken connection and a silence, without fetching a byte twice", async () => {
    const faults = [{ status: 503, headers: { "retry-after": "0" }, body: "" }, { stallAt: 100 }, { stallAt: 50 }];
    const server = await serve(({ range, index }) => ({ ...answerTo(range, file), ...faults[index] }));
    await using stream = new HttpImageInputStream(server.url, { timeout: 1000, retries: 5 });
    await stream.readAt(0, 100);
    server.breakConnections();
    expectBytes(await stream.readBytes(16 * KIB), file.subarray(0, 16 * KIB));
    expect(server.requests.at(-1).range).toBe("bytes=150-16383");
  });

  it("are bounded, and a later read starts afresh", async () => {
    const server = await serve(({ range, index }) =>
      index > 0 && index < 4 ? { status: 500 } : answerTo(range, file),
    );
    await using stream = new HttpImageInputStream(server.url, { retries: 2 });
    await expect(stream.readAt(100_000, 1)).rejects.toMatchObject(ioError(/status 500.*after 3 attempts/));
    expect(server.requests.length).toBe(4);
    expect(await stream.readAt(100_000, 1)).toEqual(file.subarray(100_000, 100_001));
  });

  it("are not made for a missing file, which shows on opening, without credentials", async () => {
    const server = await serve(() => ({ status: 404 }));
    const url = new URL(`${server.url.href.replace("//", "//me:secret@")}?token=secret`);
    const message = `cannot read ${server.url}: the server answered with HTTP status 404 Not Found`;
    await expect(io.createImageInputStream(url)).rejects.toMatchObject({ code: "IO", message });
    expect(server.requests.length).toBe(1);
  });

  it("give the reason of the caller's fetch, without the query", async () => {
    const fetch = (url) => Promise.reject(new Error(`request to ${url} failed`, { cause: { code: "ECONNREFUSED" } }));
    await using stream = new HttpImageInputStream("http://127.0.0.1/a?token=secret", { fetch, retries: 0 });
    const message = "cannot read http://127.0.0.1/a: request to the URL failed (ECONNREFUSED)";
    await expect(stream.read()).rejects.toMatchObject({ code: "IO", message });
  });

  it("end with a plain request where a browser fails those for a range", async () => {
    const fetch = async (_url, { headers }) =>
      headers.range ? Promise.reject(new TypeError("Failed to fetch")) : new Response(file);
    await using stream = new HttpImageInputStream("http://127.0.0.1/", { fetch, retries: 1 });
    expectBytes(await stream.readBytes(2 * MIB), file);
  });

  it.each([true, false])("resume a download without ranges only by a validator (%s)", async (hasValidator) => {
    const answer = answerTo(undefined, file, hasValidator ? undefined : {});
    const server = await serve(({ index }) => ({ ...answer, stallAt: index === 0 ? 1000 : undefined }));
    await using stream = new HttpImageInputStream(server.url);
    await stream.readAt(0, 1000);
    server.breakConnections();
    if (hasValidator) expectBytes(await stream.readBytes(2 * MIB), file);
    else await expect(stream.readBytes(2 * MIB)).rejects.toMatchObject(ioError(/no way to resume/));
  });
});

describe("a file that changes", () => {
  const other = bytesOf(MIB, 1);
  const dated = (day) => ({ "last-modified": new Date(2020, 0, day).toUTCString() });

  it.each([
    ["its ETag", { etag: '"1"' }, (range) => answerTo(range, other, { etag: '"2"' })],
    ["its ETag in a whole answer", { etag: '"1"' }, () => answerTo(undefined, other, { etag: '"2"' })],
    ["its date", dated(1), (range) => answerTo(range, other, dated(2))],
    ["its size", {}, (range) => answerTo(range, other.subarray(1), {})],
    ["a 416", {}, (range) => answerTo(range, other.subarray(0, 9), {})],
    ["a bare 416", {}, () => ({ status: 416 })],
  ])("is told by %s, and is an error from then on", async (_sign, validators, later) => {
    const server = await serve(({ range, index }) => (index === 0 ? answerTo(range, file, validators) : later(range)));
    await using stream = new HttpImageInputStream(server.url);
    await expect(stream.readBytes(MIB)).rejects.toMatchObject(ioError(/changed on the server/));
    await expect(stream.readAt(0, 1)).rejects.toMatchObject(ioError(/changed on the server/));
    expect(server.requests.length).toBe(2);
  });

  it("is not seen in a date that moves while the ETag stands", async () => {
    const server = await serve(({ range, index }) => answerTo(range, file, { etag: '"1"', ...dated(index + 1) }));
    await using stream = new HttpImageInputStream(server.url);
    expectBytes(await stream.readBytes(MIB), file);
  });
});

it.each(["bytes=0-99", "bytes=200000-299999"])("refuses the answer %s to another range", async (wrong) => {
  const server = await serve(({ range, index }) => answerTo(index === 0 ? range : wrong, file));
  await using stream = new HttpImageInputStream(server.url);
  await expect(stream.readAt(100_000, 1)).rejects.toMatchObject(ioError(/another range/));
});

it("keeps a failed hint to itself", async () => {
  const server = await serve(({ range, index }) => (index === 1 ? { status: 403 } : answerTo(range, file)));
  await using stream = new HttpImageInputStream(server.url, { concurrency: 1 });
  stream.prefetch([100_000, 500_000].map((position) => ({ position, length: 1 })));
  await expect.poll(() => server.requests.length).toBe(3);
  expect(await stream.readAt(100_000, 1)).toEqual(file.subarray(100_000, 100_001));
});

describe("the signal", () => {
  it.each([
    ["for the headers", never],
    ["for a range", ({ range }) => ({ ...answerTo(range, file), stallAt: 1 })],
    ["for a whole body", () => ({ ...answerTo(undefined, file), stallAt: 1 })],
    ["to retry", () => ({ status: 429, headers: { "retry-after": "3600" } })],
  ])("ends the wait %s", async (_what, answer) => {
    const server = await serve(answer);
    const signal = AbortSignal.timeout(300);
    await using stream = new HttpImageInputStream(server.url, { signal });
    expect(await stream.readInt().catch((reason) => reason)).toBe(signal.reason);
    await expect.poll(() => server.active).toBe(0);
    expect(server.requests.length).toBeLessThanOrEqual(1);
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  it("works with a fetch that ignores it, and when it has aborted already", async () => {
    for (const signal of [AbortSignal.timeout(10), AbortSignal.abort()]) {
      await using stream = new HttpImageInputStream("http://127.0.0.1/", { signal, fetch: never });
      expect(await stream.length().catch((reason) => reason)).toBe(signal.reason);
    }
  });
});

it("refuses bad arguments without quoting them", () => {
  const url = "http://127.0.0.1/";
  const options = [{ retries: -1 }, { concurrency: 0 }, { fetch: 1 }, { headers: { key: "secret\n1" } }];
  for (const args of [[null], ["secret"], ["file:///secret"], ...options.map((option) => [url, option])]) {
    const refusal = { code: "ILLEGAL_ARGUMENT", message: expect.not.stringContaining("secret") };
    expect(() => new HttpImageInputStream(...args)).toThrow(expect.objectContaining(refusal));
  }
});
