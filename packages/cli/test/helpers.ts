import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { createImageIO } from "@scanline/core";
import { encodeSequence as encodeWith, pixelsOf, readImages as readWith } from "@scanline/testing";
import { expect, onTestFinished, vi } from "vitest";

export const BIN = fileURLToPath(new URL("../dist/bin.js", import.meta.url));
export const io = createImageIO({ discovery: { root: import.meta.url } });

export const until = (check) => vi.waitUntil(check, { timeout: 60_000, interval: 2 });
export { pixelsOf };

/** A folder with these files for the current test, and ways to run the command in it. */
export function sandbox(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "scanline-cli-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name) => join(root, name);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }

  function start(args, { command = [process.execPath, BIN], cwd = "", env = {} } = {}) {
    // Caches go to the folder too, so that a listing shows any that is left.
    const options = { cwd: path(cwd), env: { ...process.env, TMPDIR: root, ...env } };
    const child = spawn(command[0], [...command.slice(1), ...args], options);
    onTestFinished(() => void child.kill("SIGKILL"));
    child.stdin.on("error", () => {});
    const [out, err] = [[], []];
    child.stdout.on("data", (chunk) => out.push(chunk));
    child.stderr.on("data", (chunk) => err.push(chunk));
    const result = once(child, "close").then(([code, signal]) => {
      const bytes = Buffer.concat(out);
      return { code, signal, bytes, stdout: bytes.toString(), stderr: Buffer.concat(err).toString() };
    });
    return { child, result };
  }

  return {
    path,
    start,
    run(args, { stdin, ...options } = {}) {
      const { child, result } = start(args, options);
      child.stdin.end(stdin);
      return result;
    },
    list: (folder = "") => readdirSync(path(folder), { recursive: true }).sort(),
    bytes: (name) => readFileSync(path(name)),
    images: (name) => readImages(readFileSync(path(name))),
  };
}

export function expectFailure({ code, stderr }, expectedCode, cause) {
  expect(stderr).toMatch(/^scanline: [^\n]+\n$/);
  expect(stderr).toMatch(cause);
  expect(code).toBe(expectedCode);
}

export const readImages = (bytes) => readWith(io, bytes);
export const encodeSequence = (images, format, paramOf?) => encodeWith(io, images, format, paramOf);

/** A GIF whose frames are each one pixel on a square canvas. */
export function sparseGif(side, numFrames) {
  const screen = Buffer.from("GIF89a\0\0\0\0\x80\0\0\0\0\0\xff\xff\xff", "latin1");
  screen.writeUInt16LE(side, 6);
  screen.writeUInt16LE(side, 8);
  const frame = Buffer.from("2c0000000001000100000202440100", "hex");
  return Buffer.concat([screen, ...Array(numFrames).fill(frame), Buffer.from(";")]);
}

/** The files of a package that writes an image's size as text, in the format `name`. */
export function pluginFiles(name, { folder = `node_modules/${name}`, spi = 1, prelude = "", packageName = name } = {}) {
  const provider = { category: "writer", entry: "./writer.js", formatNames: [name], suffixes: [name] };
  const manifest = { name: packageName, version: "2.3.4", type: "module", scanline: { spi, providers: [provider] } };
  const core = new URL("../node_modules/@scanline/core/dist/index.js", import.meta.url);
  return {
    [`${folder}/package.json`]: JSON.stringify(manifest),
    [`${folder}/writer.js`]: `
      import { ImageWriter } from ${JSON.stringify(core)};
      let before = () => {};
      ${prelude}
      export default class extends ImageWriter {
        async encode(job) {
          await job.output.writeBytes(String(job.width));
          await before(job);
          await job.output.writeBytes("x" + job.height);
        }
      }`,
  };
}

export const projectWith = (...names) => ({
  "package.json": JSON.stringify({ name: "app", dependencies: Object.fromEntries(names.map((name) => [name, "*"])) }),
});

/** A project with the format `slow`, whose writer begins, creates the file `began`, and works until it is cancelled. */
export const slowProject = () => ({
  ...projectWith("slow"),
  ...pluginFiles("slow", {
    prelude: `
      import { writeFileSync } from "node:fs";
      import { setTimeout } from "node:timers/promises";
      before = async (job) => {
        writeFileSync("began", "");
        for (;;) await setTimeout(5).then(job.checkpoint);
      };`,
  }),
});
