import { existsSync, mkdtempSync, readdirSync, readFileSync, readlinkSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createImageIO } from "@scanline/core";
import { afterAll, afterEach, expect } from "vitest";
import plugin, { FileCacheImageOutputStream, FileImageOutputStream } from "../src/index.js";

export const MIB = 2 ** 20;
export const io = createImageIO({ plugins: plugin });

const root = realpathSync(mkdtempSync(join(tmpdir(), "scanline-streams-")));
afterAll(() => rmSync(root, { recursive: true, force: true }));

export const newFolder = () => mkdtempSync(join(root, "case-"));
export const newPath = (name = "file") => join(newFolder(), name);

export const bytesOf = (length, seed = 0) => new Uint8Array(length).map((_, i) => seed + i * 7 + (i >> 8) + (i >> 16));

export const failure = (code, message) => ({ name: "IIOError", code, message: expect.stringMatching(message) });

/** The tests' files that are open, where the system tells. */
export function openFiles() {
  const links = existsSync("/proc/self/fd") ? readdirSync("/proc/self/fd").map((fd) => `/proc/self/fd/${fd}`) : [];
  return links.flatMap((link) => (existsSync(link) ? readlinkSync(link) : [])).filter((path) => path.startsWith(root));
}

afterEach(() => {
  expect(openFiles()).toEqual([]);
  expect(readdirSync(root, { recursive: true }).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});

function toFile(options) {
  const path = newPath();
  return { stream: new FileImageOutputStream(path, options), written: () => readFileSync(path) };
}

/** Opens a cache stream over a destination that collects its chunks. */
export function collecting(open) {
  const chunks = [];
  const stream = open(new WritableStream({ write: (chunk) => void chunks.push(chunk) }));
  return { stream, written: () => Buffer.concat(chunks) };
}

export const OUTPUTS = {
  FileImageOutputStream: () => toFile(),
  "a replacing FileImageOutputStream": () => toFile({ replace: true }),
  FileCacheImageOutputStream: () => collecting((sink) => new FileCacheImageOutputStream(sink, newFolder())),
  "a one-shot FileCacheImageOutputStream": () =>
    collecting((sink) => new FileCacheImageOutputStream(sink, { cacheDir: newFolder(), oneShot: true })),
};

/** Node's arguments for a program that has `io`, with the built package. */
export const programOf = (body) => [
  "--input-type=module",
  "-e",
  `import { createImageIO } from "@scanline/core";
  import plugin from "@scanline/stream-file";
  const io = createImageIO({ plugins: plugin });
  ${body}`,
];
