import { createReadStream, createWriteStream, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { pathToFileURL } from "node:url";
import { createImageIO } from "@scanline/core";
import memory from "@scanline/stream-memory";
import { expect, it } from "vitest";
import plugin, { FileCacheImageInputStream, FileCacheImageOutputStream } from "../src/index.js";
import { bytesOf, failure, io, MIB, newFolder, newPath, openFiles } from "./helpers.js";

const diskUse = (folder) => readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
const content = bytesOf(12 * MIB);

it.each([
  ["input", (folder) => new FileCacheImageInputStream(Readable.from([content]), folder), "readBytes", content.length],
  ["output", (folder) => new FileCacheImageOutputStream(new WritableStream(), folder), "write", content],
])("an %s cache gives disk back as it is flushed", async (_kind, open, fill, argument) => {
  const folder = newFolder();
  await using stream = open(folder);
  await stream[fill](argument);
  expect([diskUse(folder), openFiles().length]).toEqual([12 * MIB, 1]);
  await stream.flushBefore(5 * MIB);
  expect(diskUse(folder)).toBe(7 * MIB);
  await stream.flush();
  expect(readdirSync(folder)).toEqual([]);
});

it("takes the folder in any form, and makes private files there", async () => {
  const folder = newFolder();
  for (const cacheDir of [folder, pathToFileURL(folder), { cacheDir: folder }]) {
    await using stream = new FileCacheImageOutputStream(new WritableStream(), cacheDir);
    await stream.write(1);
    expect(readdirSync(folder).map((name) => statSync(join(folder, name)).mode & 0o777)).toEqual([0o600]);
  }
});

it("refuses a folder that is none, and leaves the source unlocked", () => {
  const source = new ReadableStream();
  const refusal = expect.objectContaining(failure("ILLEGAL_ARGUMENT", /not a directory/));
  expect(() => new FileCacheImageInputStream(source, newPath())).toThrow(refusal);
  expect(source.locked).toBe(false);
});

it("stays in memory while it is small and one-shot", async () => {
  const cacheDir = newFolder();
  const chunks = [content.subarray(0, 8 * MIB), content.subarray(8 * MIB)];
  await using stream = await io.createImageInputStream(Readable.from(chunks), { cacheDir, oneShot: true });
  await stream.readAt(0, 8 * MIB);
  expect(readdirSync(cacheDir)).toEqual([]);
  expect(Buffer.compare(await stream.readAt(0, 13 * MIB), content)).toBe(0);
  expect(diskUse(cacheDir)).toBe(4 * MIB);
});

it("copies a chunk that the source refills while the disk is busy", async () => {
  const chunk = new Uint8Array(MIB);
  const source = new ReadableStream({
    async pull(controller) {
      await new Promise((resolve) => setImmediate(resolve));
      controller.enqueue(chunk.fill(chunk[0] + 1));
    },
  });
  await using stream = new FileCacheImageInputStream(source, newFolder());
  expect([...(await stream.readAt(MIB - 1, 2))]).toEqual([1, 2]);
});

it("fails for good when its folder disappears", async () => {
  const folder = newFolder();
  await using stream = new FileCacheImageInputStream(Readable.from([bytesOf(1), bytesOf(1)]), folder);
  rmSync(folder, { recursive: true });
  for (const _ of [1, 2]) await expect(stream.read()).rejects.toMatchObject(failure("IO", /cache file in .*no such/));
});

it("closes an fs.ReadStream that served one read", async () => {
  const path = newPath();
  writeFileSync(path, content);
  await expect(io.read(createReadStream(path))).rejects.toMatchObject({ code: "UNKNOWN_FORMAT" });
  await expect.poll(openFiles).toEqual([]);
});

it("reports the failure of an fs stream to open", async () => {
  await expect(io.read(createReadStream(newPath()))).rejects.toMatchObject(failure("IO", /ENOENT/));
  const stream = await io.createImageOutputStream(createWriteStream(newPath("no/file")), { cacheDir: newFolder() });
  await stream.write(1);
  await expect(stream.close()).rejects.toMatchObject(failure("IO", /ENOENT/));
});

it.each([true, false])("follows setUseCache(%s)", async (useCache) => {
  const both = createImageIO({ plugins: [plugin, memory] });
  both.setUseCache(useCache);
  for (const method of ["createImageInputStream", "createImageOutputStream"]) {
    await using stream = await both[method](new PassThrough());
    expect([stream.isCached(), stream.isCachedFile(), stream.isCachedMemory()]).toEqual([true, useCache, !useCache]);
  }
});
