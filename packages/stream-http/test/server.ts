import { createServer } from "node:http";
import { expect, onTestFinished } from "vitest";

export const KIB = 1024;
export const MIB = 2 ** 20;

export const bytesOf = (length, seed = 0) => new Uint8Array(length).map((_, i) => seed + i * 7 + (i >> 8) + (i >> 16));

export const ioError = (message) => ({ name: "IIOError", code: "IO", message: expect.stringMatching(message) });

export function expectBytes(actual, expected) {
  expect(actual.length).toBe(expected.length);
  expect(Buffer.compare(actual, expected)).toBe(0);
}

/** What a correct server answers. `file` needs only `length` and `subarray`. */
export function answerTo(range, file, validators = { etag: '"1"' }) {
  const [, first, last] = /^bytes=(\d+)-(\d+)$/.exec(range) ?? [];
  if (!first) return { status: 200, headers: { ...validators, "content-length": file.length }, body: file };
  const [start, end] = [Number(first), Math.min(Number(last) + 1, file.length)];
  if (start >= end) return { status: 416, headers: { "content-range": `bytes */${file.length}` } };
  const headers = { "content-range": `bytes ${start}-${end - 1}/${file.length}`, "content-length": end - start };
  return { status: 206, headers: { ...validators, ...headers }, body: file.subarray(start, end) };
}

/**
 * Starts a server on loopback for the current test. `answer` gives `{status, headers, body}`, perhaps with
 * `stallAt`, a count of bytes after which it falls silent.
 */
export async function serve(answer) {
  const log = { requests: [], bytes: 0, connections: 0, active: 0, mostActive: 0 };
  const server = createServer(async (request, response) => {
    const { url: path, headers: sent } = request;
    const index = log.requests.push({ path, ...sent }) - 1;
    log.mostActive = Math.max(log.mostActive, ++log.active);
    response.on("close", () => log.active--);
    const { status, headers, body = "", stallAt } = await answer({ ...sent, path, index });
    log.bytes += body.length;
    response.writeHead(status, headers);
    if (stallAt === undefined) response.end(body);
    else response.write(body.subarray(0, stallAt));
  });
  server.on("connection", () => log.connections++);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return Object.assign(log, {
    breakConnections: () => server.closeAllConnections(),
    url: new URL(`http://127.0.0.1:${server.address().port}/image`),
  });
}

export const serveFile = (file) => serve(({ range }) => answerTo(range, file));
