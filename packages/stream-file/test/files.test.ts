import { existsSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { describe, expect, it, vi } from "vitest";
import { FileImageInputStream, FileImageOutputStream } from "../src/index.js";
import { bytesOf, failure, io, MIB, newFolder, newPath } from "./helpers.js";

function fileOf(contents, name) {
  const path = newPath(name);
  writeFileSync(path, contents);
  return path;
}

describe("opening", () => {
  it("takes paths and URLs in any script", async () => {
    const path = fileOf("a", "é 画像 #1%.png");
    for (const target of [path, pathToFileURL(path)]) {
      await using stream = await io.createImageInputStream(target);
      expect(await stream.readLine()).toBe("a");
    }
  });

  it.each(["createImageInputStream", "createImageOutputStream"])("%s names the file and the cause", async (method) => {
    await expect(io[method](newPath("no/a.png"))).rejects.toMatchObject(failure("IO", /no.a\.png": no such file/));
    await expect(io[method](newFolder())).rejects.toMatchObject(failure("IO", /is a directory/));
    await expect(io[method]("")).rejects.toMatchObject({ code: "ILLEGAL_ARGUMENT" });
  });

  it("is left to the first use by the constructors", async () => {
    await using stream = new FileImageInputStream(newPath());
    await expect(stream.read()).rejects.toMatchObject(failure("IO", /ENOENT/));
    await expect(stream.length()).rejects.toMatchObject(failure("IO", /ENOENT/));
    const path = newPath();
    await new FileImageOutputStream(path).close();
    expect(existsSync(path)).toBe(true);
  });

  it("refuses what is no file", () => {
    for (const target of [null, 3, {}, new URL("https://example.invalid/a")]) {
      for (const Stream of [FileImageInputStream, FileImageOutputStream]) {
        expect(() => new Stream(target)).toThrow(expect.objectContaining({ code: "ILLEGAL_ARGUMENT" }));
      }
    }
  });

  it("leaks nothing when the stream is closed meanwhile", async () => {
    const stream = new FileImageInputStream(fileOf("a"));
    const reading = stream.read().catch((error) => error);
    await stream.close();
    expect(await reading).toMatchObject(failure("IO", /closed/));
  });
});

describe("editing", () => {
  it("keeps the contents, and shows writes after a flush", async () => {
    const path = fileOf("abcdef");
    await using stream = await io.createImageOutputStream(path);
    await stream.skipBytes(2);
    await stream.writeBytes("XY");
    await stream.flush();
    expect(readFileSync(path, "latin1")).toBe("abXYef");
  });

  it("works past 4 GB", async () => {
    const [path, far] = [newPath(), 5 * 2 ** 30 + 1];
    const output = new FileImageOutputStream(path);
    await output.writeAt(far, Uint8Array.of(7));
    await output.close();
    await using input = new FileImageInputStream(path);
    expect([await input.length(), ...(await input.readAt(far - 1, 9))]).toEqual([far + 1, 0, 7]);
  });

  it("meets the end where another program has cut the file", async () => {
    const path = fileOf(bytesOf(MIB));
    await using stream = await io.createImageInputStream(path);
    truncateSync(path, 10);
    expect(await stream.readBytes(MIB)).toEqual(bytesOf(10));
  });
});

describe("a FileHandle", () => {
  it("gets few system calls, and stays open", async () => {
    await using handle = await open(newPath(), "w+");
    const [reads, writes] = [vi.spyOn(handle, "read"), vi.spyOn(handle, "write")];
    const output = new FileImageOutputStream(handle);
    for (let i = 0; i < 1000; i++) await output.writeInt(i);
    await output.close();
    const input = await io.createImageInputStream(handle);
    for (let i = 0; i < 1000; i++) expect(await input.readInt()).toBe(i);
    await input.close();
    expect([reads.mock.calls.length, writes.mock.calls.length, (await handle.stat()).size]).toEqual([1, 1, 4000]);
  });

  it("gets writes in their order, with a barrier at each sync", async () => {
    await using handle = await open(fileOf("pointer"), "r+");
    const calls = [];
    handle.write = async (_bytes, _offset, bytesWritten, position) => calls.push(position) && { bytesWritten };
    handle.datasync = async () => void calls.push("sync");
    const stream = new FileImageOutputStream(handle);
    await stream.writeAt(7, bytesOf(9));
    await stream.sync();
    await stream.writeAt(4, bytesOf(3));
    await stream.writeAt(0, bytesOf(1));
    await stream.close();
    expect(calls).toEqual([7, "sync", 4, 0]);
  });

  it("gets the rest of a short write, and nothing after a failed one", async () => {
    await using handle = await open(newPath(), "w+");
    const write = vi.spyOn(handle, "write");
    write.mockResolvedValueOnce({ bytesWritten: 1 }).mockRejectedValueOnce(new Error("disk full"));
    const stream = new FileImageOutputStream(handle);
    await stream.writeInt(1);
    for (const access of [() => stream.sync(), () => stream.write(2), () => stream.commit()]) {
      await expect(access()).rejects.toMatchObject(failure("IO", /disk full/));
    }
    expect(write.mock.calls.map((call) => call[3])).toEqual([0, 1]);
  });

  it("loses its old contents to a replacement only on commit", async () => {
    const path = fileOf("old and long");
    await using handle = await open(path, "r+");
    for (const [end, expected] of Object.entries({ close: "old and long", commit: "new" })) {
      const stream = await io.createImageOutputStream(handle, { replace: true, cacheDir: newFolder() });
      await stream.writeBytes("new");
      await stream[end]();
      expect(readFileSync(path, "latin1")).toBe(expected);
    }
  });
});
