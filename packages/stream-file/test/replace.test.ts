import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { describeWhen } from "@scanline/testing";
import { expect, it } from "vitest";
import { failure, io, newFolder, newPath, programOf } from "./helpers.js";

const isRoot = process.getuid?.() === 0;
const NOBODY = 65534;
const textOf = (path) => fs.readFileSync(path, "latin1");

function oldFile(name) {
  const path = newPath(name);
  fs.writeFileSync(path, "old and long");
  return path;
}

async function startReplacing(path) {
  const stream = await io.createImageOutputStream(path, { replace: true });
  await stream.writeBytes("new");
  await stream.flush();
  return stream;
}

const replace = async (path) => (await startReplacing(path)).commit();

it("shows the new file only on commit, whatever the length of its name", async () => {
  const path = oldFile("n".repeat(255));
  const stream = await startReplacing(path);
  expect(textOf(path)).toBe("old and long");
  await stream.commit();
  expect(textOf(path)).toBe("new");
});

it("leaves the old file, or none, without a commit", async () => {
  const [old, absent] = [oldFile(), newPath()];
  for (const path of [old, absent]) await (await startReplacing(path)).close();
  expect([textOf(old), fs.existsSync(absent)]).toEqual(["old and long", false]);
});

it("keeps the permissions and the owner, and gives a new file the usual ones", async () => {
  const [path, fresh] = [oldFile(), newPath()];
  const usual = fs.statSync(path).mode;
  fs.chmodSync(path, 0o662);
  if (isRoot) fs.chownSync(path, NOBODY, NOBODY);
  const { mode, uid, gid } = fs.statSync(path);
  await Promise.all([replace(path), replace(fresh)]);
  expect(fs.statSync(path)).toMatchObject({ mode, uid, gid, size: 3 });
  expect(fs.statSync(fresh).mode).toBe(usual);
});

it("follows links, also through a linked folder to a file that is not there yet", async () => {
  const folder = newFolder();
  fs.mkdirSync(join(folder, "deep/down"), { recursive: true });
  fs.symlinkSync("deep/down", join(folder, "shortcut"));
  fs.symlinkSync("../target", join(folder, "deep/down/link"));
  fs.symlinkSync(join(folder, "shortcut/link"), join(folder, "start"));
  for (const _ of ["dangling", "existing"]) {
    await replace(join(folder, "start"));
    expect(textOf(join(folder, "deep/target"))).toBe("new");
    expect(fs.lstatSync(join(folder, "start")).isSymbolicLink()).toBe(true);
    fs.writeFileSync(join(folder, "deep/target"), "old");
  }
});

it("refuses a loop of links", async () => {
  const path = newPath();
  fs.symlinkSync(path, path);
  await expect(replace(path)).rejects.toMatchObject(failure("IO", /too many symbolic links/));
  fs.rmSync(path);
});

it("cleans up when the rename fails", async () => {
  const path = newPath();
  const stream = await startReplacing(path);
  fs.mkdirSync(path);
  await expect(stream.commit()).rejects.toMatchObject(failure("IO", /directory/));
});

describeWhen("a POSIX shell", process.platform !== "win32", "in a process of its own", () => {
  /** Runs `prelude`, then replaces the file with 1 MiB. Gives the error's message. */
  function attempt(path, { prelude = "", shell = ":" }) {
    const program = programOf(`
      ${prelude}
      try {
        const stream = await io.createImageOutputStream(process.argv[1], { replace: true });
        await stream.write(new Uint8Array(2 ** 20));
        await stream.commit();
      } catch (error) { console.log(error.code, error.message); }`);
    const { stdout, stderr } = spawnSync("sh", ["-c", `${shell}; exec "$@"`, "sh", process.execPath, ...program, path]);
    expect([String(stderr), textOf(path), fs.readdirSync(dirname(path))]).toEqual(["", "old and long", ["file"]]);
    return String(stdout);
  }

  it.each([
    ["folder", 0o555, 0o666],
    ["file", 0o777, 0o444],
  ])("a read-only %s is a clear error", (_what, folderMode, fileMode) => {
    const path = oldFile();
    fs.chmodSync(dirname(dirname(path)), 0o755);
    fs.chmodSync(path, fileMode);
    fs.chmodSync(dirname(path), folderMode);
    const output = attempt(path, { prelude: isRoot ? `process.setuid(${NOBODY});` : "" });
    fs.chmodSync(dirname(path), 0o700);
    expect(output).toBe(`IO cannot write "${path}": permission denied (EACCES)\n`);
  });

  it("running out of room loses nothing, and exiting without a close leaves nothing", () => {
    expect(attempt(oldFile(), { shell: "trap '' XFSZ; ulimit -f 64" })).toMatch(/^IO cannot write .*too large/);
  });
});
