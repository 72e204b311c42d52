// Builds the released plug-ins with their own build script, once. They get each other, but today's core and plugin-kit.
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { CODECS, hasReleasedCommit, RELEASE, RELEASED_COMMIT, ROOT } from "./release.js";

const LIBRARIES = ["deflate", "exif", "animation", "stream-memory", "stream-file", "stream-http"];
const PACKAGES = [...CODECS, ...LIBRARIES].map((name) => `packages/${name}`);
const HELPERS = ["internal/codec-support", "internal/stream-cache", "tools/config", "tools/testing"];
const NUM_AT_ONCE = 2;
const BUILT = join(RELEASE, "built");

/** @type {(folder: string, command: string, ...args: string[]) => Promise<unknown>} */
const run = (folder, command, ...args) => promisify(execFile)(command, args, { cwd: folder });

async function extract() {
  const archive = join(RELEASE, "release.tar");
  rmSync(RELEASE, { recursive: true, force: true });
  mkdirSync(join(RELEASE, "node_modules/@scanline"), { recursive: true });
  const folders = [...PACKAGES, ...HELPERS];
  await run(ROOT, "git", "archive", `--output=${archive}`, RELEASED_COMMIT, ...folders, "examples/codec-qoi");
  await run(RELEASE, "tar", "-xf", basename(archive));
  for (const folder of folders) {
    symlinkSync(join(RELEASE, folder), join(RELEASE, "node_modules/@scanline", basename(folder)), "junction");
  }
}

/** @param {string} path */
async function build(path) {
  const folder = join(RELEASE, path);
  if (path.endsWith("codec-webp")) await run(folder, process.execPath, "scripts/embed-libwebp.mjs");
  await run(folder, process.execPath, join(RELEASE, "tools/config/build.mjs"), "--js");
  if (!CODECS.includes(basename(path))) return;
  // The contract is to test what users installed, not the source.
  const contract = join(folder, "test/contract.test.ts");
  writeFileSync(contract, readFileSync(contract, "utf8").replace("../src/index.js", "../dist/index.js"));
}

export default async function buildRelease() {
  if (existsSync(BUILT) || !hasReleasedCommit()) return;
  await extract();
  const queue = PACKAGES.values();
  const work = async () => {
    for (const path of queue) await build(path);
  };
  await Promise.all(Array.from({ length: NUM_AT_ONCE }, work));
  writeFileSync(BUILT, "");
}
