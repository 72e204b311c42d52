import fs from "node:fs";
import { open, rename } from "node:fs/promises";
import { afterEach, describe, expect, it, vi } from "vitest";
import { failure, io, newPath } from "./helpers.js";

vi.mock("node:fs/promises", async (original) => {
  const real = await original();
  return { ...real, rename: vi.fn(real.rename) };
});

const sample = await open(process.execPath);
await sample.close();
const handles = Object.getPrototypeOf(sample);
const systemError = (code) => Object.assign(new Error(code), { code });

afterEach(() => {
  vi.restoreAllMocks();
  rename.mockReset();
});

async function write(path, { sync, replace = true } = {}) {
  await using stream = await io.createImageOutputStream(path, { replace });
  await stream.writeBytes("ne");
  if (sync) await stream.sync(sync);
  await stream.writeBytes("w");
  await stream.commit();
  expect(fs.readFileSync(path, "latin1")).toBe("new");
}

describe("syncing", () => {
  /** What was synced, and whether the path existed then. */
  function recordSyncs(path) {
    const syncs = [];
    vi.spyOn(handles, "datasync").mockImplementation(async function () {
      const stats = await this.stat();
      syncs.push([stats.isDirectory() ? "folder" : stats.size, fs.existsSync(path)]);
    });
    return syncs;
  }

  it("on request covers all of a new file before its rename, and its folder afterwards", async () => {
    const path = newPath();
    const syncs = recordSyncs(path);
    await write(path, { sync: {} });
    expect(syncs).toEqual([
      [2, false],
      [3, false],
      ["folder", true],
    ]);
  });

  it("is skipped for an ordinary new file, and done once when it replaces another", async () => {
    const path = newPath();
    const syncs = recordSyncs(path);
    await write(path, { sync: { automatic: true } });
    expect(syncs).toEqual([]);
    await write(path, { sync: { automatic: true } });
    expect(syncs).toEqual([[3, true]]);
  });

  it("is done for a file that is edited in place, whoever asks", async () => {
    const path = newPath();
    const syncs = recordSyncs(path);
    await write(path, { sync: { automatic: true }, replace: false });
    expect(syncs).toEqual([[2, true]]);
  });

  it.each([
    ["Yarn PnP's handles", new Error("Method not implemented.")],
    ["a file system that cannot sync", systemError("ENOTSUP")],
  ])("works with %s", async (_what, error) => {
    vi.spyOn(handles, "datasync").mockRejectedValue(error);
    await write(newPath(), { sync: {} });
  });

  it("that fails keeps the old file", async () => {
    const path = newPath();
    fs.writeFileSync(path, "old");
    vi.spyOn(handles, "datasync").mockRejectedValue(systemError("EIO"));
    await expect(write(path)).rejects.toMatchObject(failure("IO", /EIO/));
    expect(fs.readFileSync(path, "latin1")).toBe("old");
  });
});

describe("a rename", () => {
  it("is repeated while the file is busy", async () => {
    rename.mockRejectedValueOnce(systemError("EPERM")).mockRejectedValueOnce(systemError("EBUSY"));
    await write(newPath());
    expect(rename).toHaveBeenCalledTimes(3);
  });

  it.each([
    ["EBUSY", 8],
    ["ENOSPC", 1],
  ])("that keeps failing with %s is tried %i times", async (code, attempts) => {
    rename.mockRejectedValue(systemError(code));
    await expect(write(newPath())).rejects.toMatchObject(failure("IO", code));
    expect(rename).toHaveBeenCalledTimes(attempts);
  });
});
