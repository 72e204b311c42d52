import { inspect } from "node:util";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { HttpImageInputStream } from "../src/index.js";
import { answerTo, bytesOf, expectBytes, ioError, MIB, serve, serveFile } from "./server.js";

const file = bytesOf(MIB);
const headers = { "x-api-key": "secret" };
const redirectTo = (location) => ({ status: 302, headers: { location: String(location) } });
const keysSeenBy = (server) => server.requests.map((request) => request["x-api-key"]);

async function expectFarRead(stream, position = MIB / 2) {
  expectBytes(await stream.readAt(position, 9), file.subarray(position, position + 9));
}

describe("a caller's headers", () => {
  it.each([
    ["the platform's", undefined],
    ["the caller's", (url, init) => fetch(url, init)],
  ])("stay with their origin under %s fetch", async (_whose, fetch) => {
    const other = await serveFile(file);
    const server = await serve(({ path }) => redirectTo(path === "/image" ? "moved" : other.url));
    await using stream = new HttpImageInputStream(server.url, { headers, fetch });
    await expectFarRead(stream);
    expect(keysSeenBy(server)).toEqual(["secret", "secret"]);
    expect(keysSeenBy(other)).toEqual([undefined, undefined]);
  });

  it("do not come back with a redirect from another origin", async () => {
    const other = await serve(() => redirectTo(new URL("back", server.url)));
    const server = await serve(({ path, range }) => (path === "/back" ? answerTo(range, file) : redirectTo(other.url)));
    await using stream = new HttpImageInputStream(server.url, { headers });
    await expectFarRead(stream);
    expect(keysSeenBy(server)).toEqual(["secret", undefined, undefined]);
  });

  it("leave the redirect to a browser, which hides its location", async () => {
    const fetch = vi.fn(async (_url, { redirect }) =>
      redirect === "manual" ? { type: "opaqueredirect", status: 0 } : new Response(file),
    );
    await using stream = new HttpImageInputStream("http://127.0.0.1/", { headers, fetch });
    await expectFarRead(stream);
    expect(fetch).toHaveBeenCalledTimes(2);
  });
});

it.each([
  ["image?key=secret", /too many times/],
  ["data:,secret", /other than an HTTP URL/],
  ["http://[?key=secret", /other than an HTTP URL/],
])("refuses a redirect to %s", async (location, message) => {
  const server = await serve(() => redirectTo(location));
  await using stream = new HttpImageInputStream(server.url, { headers });
  const error = await stream.read().catch((reason) => reason);
  expect(error).toMatchObject(ioError(message));
  expect(inspect(error)).not.toContain("secret");
});

it("keeps a signed URL out of an error's cause", async () => {
  const fetch = (url) => Promise.reject(new Error(`request to ${url} failed`));
  await using stream = new HttpImageInputStream("http://127.0.0.1/a?key=secret", { fetch, retries: 0 });
  expect(inspect(await stream.read().catch((reason) => reason))).not.toContain("secret");
});

describe("a redirect's target that fails", () => {
  async function mirrors(fault) {
    const first = await serve(({ range, index }) => (index === 0 ? answerTo(range, file) : fault(first, range)));
    const second = await serveFile(file);
    const server = await serve(({ index }) => redirectTo((index === 0 ? first : second).url));
    return { first, second, server };
  }

  it.each([
    ["drops the connection", (first) => new Promise(() => first.breakConnections())],
    ["is silent", () => new Promise(() => {})],
    ["stalls in the body", (_first, range) => ({ ...answerTo(range, file), stallAt: 1 })],
  ])("is left for the caller's URL when it %s", async (_how, fault) => {
    const { first, server } = await mirrors(fault);
    await using stream = new HttpImageInputStream(server.url, { timeout: 1000 });
    await expectFarRead(stream);
    expect([first.requests.length, server.requests.length]).toEqual([2, 2]);
  });

  it.each([429, 503])("is given the wait that its %i asks for", async (status) => {
    const { second, server } = await mirrors(() => ({ status, headers: { "retry-after": "7" } }));
    const timers = vi.spyOn(globalThis, "setTimeout");
    onTestFinished(() => timers.mockRestore());
    await using stream = new HttpImageInputStream(server.url);
    const reading = expectFarRead(stream);
    const [endWait] = await vi.waitUntil(() => timers.mock.calls.find(([, delay]) => delay === 7000), 20_000);
    expect([server.requests.length, second.requests.length]).toEqual([1, 0]);
    endWait();
    await reading;
  });
});
